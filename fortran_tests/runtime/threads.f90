! OpenMP callers get the same bits as one thread does, and their messages stay whole.
program threads
  use harness
  use nag_library
  use omp_lib, only: omp_get_num_threads
  implicit none
  integer, parameter :: jobs = 96, most = 2*jobs + 4
  real(wp) :: alone(most, jobs), together(most, jobs)
  integer :: codes(jobs), job, team(jobs)

  call start()
  ! The threads go first, so that they race to build the tables of each size.
  !$omp parallel do num_threads(4) schedule(dynamic)
  do job = 1, jobs
    call interpolate(4 + 4*(job/2), together(:, job), codes(job))
    team(job) = omp_get_num_threads()
    if (mod(job, 4) == 0) call interpolate(0, alone(:, job), codes(job))
  end do
  !$omp end parallel do
  call check(all(team == 4), 'there were four threads')
  call check(all(codes == [(merge(1, 0, mod(job, 4) == 0), job=1, jobs)]), 'each thread has its own IFAIL')

  do job = 1, jobs
    call interpolate(4 + 4*(job/2), alone(:, job), codes(job))
  end do
  call check(all(alone == together), 'the same coefficients')
  call finish()

contains

  subroutine interpolate(m, a, ifail)
    integer, intent(in) :: m
    real(wp), intent(out) :: a(most)
    integer, intent(out) :: ifail
    real(wp) :: x(m), wrk(8*m + 7)
    integer :: iwrk(2*m + 2)

    x = chebyshev_points(m, 0d0, 1d0)
    a = 0
    ifail = -1
    call e01aef(m, 0d0, 1d0, x, sin(m*x), spread(0, 1, m), m, 0, 0, a, wrk, size(wrk), iwrk, size(iwrk), ifail)
  end subroutine interpolate
end program threads
