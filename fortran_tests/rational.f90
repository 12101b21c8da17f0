! The published examples of the rational functions, and of the L1 and minimax solutions.
program rational
  use harness
  use nag_library
  implicit none
  integer :: ifail = 0, i

  call start()
  call continued_fraction()
  call pade()
  call overdetermined()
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

  subroutine overdetermined()
    real(wp), parameter :: t(5) = [0d0, 0.2d0, 0.4d0, 0.6d0, 0.8d0], given(5) = [4.501d0, 4.360d0, 4.333d0, 4.418d0, 4.625d0]
    real(wp) :: a(7, 5), across(6, 6), b(5), x(5), norm, relerr, best
    integer :: irank, iter, iwork(5)

    a = nan()
    a(:5, :3) = reshape([exp(t), exp(-t), 1 + 0*t], [5, 3])
    b = given
    call e02gaf(5, a, 7, b, 5, 0d0, x, norm, irank, iter, iwork, ifail)
    call check_near(x(:3), [1.0014d0, 2.0035d0, 1.4960d0], 5d-5, 'E02GAF')
    call check(abs(norm - 2.780336d-3) < 1d-9 .and. irank == 3 .and. iter == 5, 'its norm, rank and steps')
    call check_near(b, given - matmul(a(:5, :3), x(:3)), 1d-14, 'its residuals')
    call check(all(b([1, 3, 5]) == 0), 'its exact equations')

    across = nan()
    across(:3, :5) = transpose(a(:5, :3))
    b = given
    relerr = -1
    call e02gcf(5, 3, 6, 6, across, b, 0d0, relerr, x, best, irank, iter, ifail)
    call check_near(x(:3), [1.0049d0, 2.0149d0, 1.4822d0], 5d-5, 'E02GCF')
    call check(abs(best - 1.034037d-3) < 1d-9 .and. irank == 3 .and. iter == 4 .and. relerr == 0, 'its norm, rank and steps')
    call check_near(b, given - matmul(a(:5, :3), x(:3)), 1d-14, 'its residuals')

    ! One unknown, for which the least possible is 5.25.
    across(1, :5) = [1, 1, 1, 1, 3]
    b = [10, 0, 5, 5, 21]
    relerr = 9
    call e02gcf(5, 1, 6, 6, across, b, 0d0, relerr, x, norm, irank, iter, ifail)
    b = [10, 0, 5, 5, 21]
    call check(relerr < 9 .and. norm == maxval(abs(b - x(1)*across(1, :5))) .and. norm <= (1 + relerr)*5.25d0, 'RELERR')
  end subroutine overdetermined
end program rational
