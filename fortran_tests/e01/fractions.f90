! E01RAF and E01RBF: the published examples.
program fractions_test
  use harness
  use nag_library
  implicit none
  integer :: ifail = 0

  call start()
  call continued_fraction()
  call finish()

contains

  subroutine continued_fraction()
    real(wp), allocatable :: a(:), u(:)
    real(wp) :: f(2)
    integer :: m, iw(5)

    call fenced(a, 5)
    call fenced(u, 5)
    call e01raf(5, [0d0, 1d0, 2d0, 3d0, 4d0], [4d0, 2d0, 4d0, 7d0, 10.4d0], m, a(1), u(1), iw, ifail)
    call check(m == 4 .and. all(a(1:5) == [4d0, 1d0, 0.75d0, -1d0, 0d0]) .and. all(u(1:3) == [0, 3, 1]), 'E01RAF')
    call check_fences(a, 'A')
    call check_fences(u, 'U')
    call e01rbf(m, a(1), u(1), 6d0, f(1), ifail)
    call e01rbf(m, a(1), u(1), 2d0, f(2), ifail)
    call check_near(f, [124d0/7, 4d0], 40*eps, 'E01RBF, also where an inner denominator is 0')
  end subroutine continued_fraction
end program fractions_test
