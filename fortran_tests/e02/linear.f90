! E02GAF and E02GCF: the published examples.
program linear_test
  use harness
  use nag_library
  implicit none
  integer :: ifail = 0

  call start()
  call overdetermined()
  call finish()

contains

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
end program linear_test
