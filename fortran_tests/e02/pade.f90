! E02RAF and E02RBF: the published examples.
program pade_test
  use harness
  use nag_library
  implicit none
  integer :: ifail = 0, i

  call start()
  call pade()
  call finish()

contains

  subroutine pade()
    real(wp), parameter :: exact(5) = 1/[1d0, 2d0, 28d0/3, 84d0, 1680d0]
    real(wp) :: a(5), b(5), w(65), values(10)

    call e02raf(5, 5, 1/[1d0, 1d0, 2d0, 6d0, 24d0, 120d0, 720d0, 5040d0, 40320d0], 9, a, b, w, 65, ifail)
    call check_near([a, b], [exact, exact*[1, -1, 1, -1, 1]], 1d-13, 'E02RAF')
    do i = 1, 10
      call e02rbf(a, 5, b, 5, i/10d0, values(i), ifail)
    end do
    call check_near(values([1, 5, 9]), [1.1052d0, 1.6487d0, 2.4596d0], 5d-5, 'E02RBF')
    call check_near(values(10:), [2721d0/1001], 1d-14, 'E02RBF at 1')
  end subroutine pade
end program pade_test
