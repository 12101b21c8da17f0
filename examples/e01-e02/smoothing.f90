! Fits splines to a noisy curve: on automatic knots for falling values of S, and then on knots of our own.
program smoothing
  use nag_library, only: e02baf, e02bef, e02bff, wp => nag_wp
  implicit none
  integer, parameter :: m = 100, nest = m + 4, lwrk = 4*m + 16*nest + 41
  real(wp), parameter :: sigma = 0.1_wp, at(3) = [1, 5, 8]
  real(wp) :: x(m), y(m), w(m), lamda(nest), c(nest), wrk(lwrk), work1(m), work2(4*nest), fp
  integer :: i, ifail, iwrk(nest), n

  x = [(0.1_wp*i, i=1, m)]
  y = sin(x) + sigma*sqrt(2.0_wp)*sin([(real(i*i, wp), i=1, m)])
  w = 1/sigma
  write (*, '(a,3f7.2)') 'Truth:               ', sin(at)

  ! With weights of 1/sigma, a good S is about M. The first call is cold, and the second goes on from it.
  ifail = 0
  call e02bef('C', m, x, y, w, 10.0_wp*m, nest, n, lamda, c, fp, wrk, lwrk, iwrk, ifail)
  call report('S = 10 M, ')
  call e02bef('W', m, x, y, w, 1.0_wp*m, nest, n, lamda, c, fp, wrk, lwrk, iwrk, ifail)
  call report('S = M,    ')

  ! Four knots of our own, and four more at each end.
  n = 12
  lamda(5:8) = [2, 4, 6, 8]
  call e02baf(m, n, x, y, w, lamda, work1, work2, c, fp, ifail)
  call report('Own knots,')

contains

  subroutine report(label)
    character(*), intent(in) :: label
    real(wp) :: values(3, 1)
    integer :: ixloc(3), unused(1)

    call e02bff(10, n, lamda, c, 0, 0, at, ixloc, 3, values, 3, unused, 1, ifail)
    write (*, '(a,i4,a,3f7.2)') label, n, ' knots:', values
  end subroutine report
end program smoothing
