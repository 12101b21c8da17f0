! One thread fails softly 2,000 times, while another fails three times inside a PRINT. Then one PRINT
! has 300 failures inside it.
program noisy_threads
  use nag_library, only: e01aef, nag_wp
  use omp_lib, only: omp_get_thread_num
  implicit none
  integer, volatile :: failures = 0
  integer :: i

  !$omp parallel num_threads(2) private(i)
  if (omp_get_thread_num() == 0) then
    do i = 1, 2000
      failures = failures + code()
    end do
  else
    do i = 1, 3
      do while (failures < 10*i)
      end do
      print '(i0)', code()
    end do
  end if
  !$omp end parallel
  print '(i0)', sum([(code(), i=1, 300)])

contains

  integer function code()
    real(nag_wp) :: a(1), wrk(1)
    integer :: iwrk(1)

    code = -1
    call e01aef(0, 0d0, 1d0, [0d0], [0d0], [0], 1, 0, 0, a, wrk, 1, iwrk, 1, code)
  end function code
end program noisy_threads
