! Surfaces on scattered points and on lines: the published examples, between guard cells.
program test_scattered
  use harness
  use nag_library
  implicit none
  real(wp), allocatable :: lamda(:), mu(:), c(:), wrk(:)
  integer :: i, iwrk(0:131), rank, ifail = 0

  call start()
  call sorting()
  call least_squares()
  call smoothing()
  call lines()
  call finish()

contains

  subroutine sorting()
    call fenced(lamda, 9)
    call fenced(mu, 10)
    lamda(5) = 1
    mu(5:6) = [0.8d0, 1.2d0]
    iwrk = -777
    call e02zaf(9, 10, lamda(1), mu(1), 10, [ &
      0d0, 0.70d0, 1.44d0, 0.21d0, 1.01d0, 1.84d0, 0.71d0, 1.00d0, 0.54d0, &
      1.53d0], [ &
      0.77d0, 1.06d0, 0.33d0, 0.44d0, 0.50d0, 0.02d0, 1.95d0, 1.20d0, 0.04d0, &
      0.18d0], &
      iwrk(1), 16, iwrk(20), 6, ifail)
    call check(all(iwrk(:17) == [-777, 4, 0, 5, 9, 6, 10, 0, 0, 0, 0, 1, 2, 7, 3, 0, 8, -777]), 'E02ZAF')
  end subroutine sorting

  subroutine least_squares()
    ! x, y, f and the fitted value.
    real(wp), parameter :: data(4, 30) = reshape([ &
      0.60d0, -0.52d0, 0.93d0, 0.9441d0, -0.95d0, -0.61d0, -1.79d0, -1.7931d0, 0.87d0, &
      0.93d0, 0.36d0, 0.3529d0, 0.84d0, 0.09d0, 0.52d0, 0.5024d0, 0.17d0, 0.88d0, &
      0.49d0, 0.4705d0, -0.87d0, -0.70d0, -1.76d0, -1.7521d0, 1.00d0, 1.00d0, 0.33d0, &
      0.6315d0, 0.10d0, 1.00d0, 0.48d0, 1.4910d0, 0.24d0, 0.30d0, 0.65d0, 0.9241d0, &
      -0.77d0, -0.77d0, -1.82d0, -2.4301d0, 0.32d0, -0.23d0, 0.92d0, -0.3692d0, 1.00d0, &
      -1.00d0, 1.00d0, 1.0835d0, -0.63d0, -0.26d0, 8.88d0, 7.6346d0, -0.66d0, -0.83d0, &
      -2.01d0, -1.5815d0, 0.93d0, 0.22d0, 0.47d0, 1.4912d0, 0.15d0, 0.89d0, 0.49d0, &
      0.4414d0, 0.99d0, -0.80d0, 0.84d0, 0.5495d0, -0.54d0, -0.88d0, -2.42d0, -2.6795d0, &
      0.44d0, 0.68d0, 0.47d0, 1.5862d0, -0.72d0, -0.14d0, 7.15d0, 7.5708d0, 0.63d0, &
      0.67d0, 0.44d0, 0.6288d0, -0.40d0, -0.90d0, -3.34d0, -4.6955d0, 0.20d0, -0.84d0, &
      2.78d0, 1.7123d0, 0.43d0, 0.84d0, 0.44d0, 0.6888d0, 0.28d0, 0.15d0, 0.70d0, &
      0.7713d0, -0.24d0, -0.91d0, -6.52d0, -4.7072d0, 0.86d0, -0.35d0, 0.66d0, 0.9347d0, &
      -0.41d0, -0.16d0, 2.32d0, 2.7039d0, -0.05d0, -0.35d0, 1.66d0, 2.2865d0, -1.00d0, &
      -1.00d0, -1.00d0, -1.0228d0], [4, 30])
    real(wp), allocatable :: dl(:)
    real(wp) :: x(30), y(30), fitted(30), sigma

    x = data(1, :)
    y = data(2, :)
    call fenced(lamda, 10)
    call fenced(mu, 8)
    call fenced(c, 24)
    call fenced(dl, 24)
    call fenced(wrk, 880)
    lamda(5:6) = [-0.5d0, 0d0]
    call e02zaf(10, 8, lamda(1), mu(1), 30, x, y, iwrk(1), 33, iwrk(40), 3, ifail)
    call e02daf(30, 10, 8, x, y, [data(3, :)], [(merge(10d0, 1d0, i <= 6), i=1, 30)], lamda(1), mu(1), iwrk(1), 33, &
      dl(1), c(1), 24, wrk(1), 880, 1d-6, sigma, rank, ifail)
    call check(untouched([lamda(0), lamda(11), mu(0), mu(9), c(0), c(25), dl(0), dl(25), wrk]), 'guard cells of E02DAF')
    call check(rank == 22 .and. abs(sigma - 14.66711072d0) < 1d-8, 'RANK and SIGMA')
    call check_near(dl(1:8)/[1.042d0, 2.862d-2, 2.296d-4, 5.638d-7, 3.181d-2, 3.010d-3, 1.166d-5, 6.147d-7], &
      spread(1d0, 1, 8), 5d-4, 'DL')
    call check_near(c(1:24), [ &
      -1.0228d0, 115.4668d0, -433.5558d0, -68.1973d0, 24.8426d0, -140.1485d0, 258.5042d0, 15.6756d0, -29.4878d0, &
      132.2933d0, -173.5103d0, 20.0983d0, 9.9575d0, -51.6200d0, 67.6666d0, -5.8765d0, 10.0577d0, 4.7543d0, &
      -15.3533d0, -0.3260d0, 1.0835d0, -2.7932d0, 7.7708d0, 0.6315d0], 5.1d-5, 'E02DAF')
    call e02def(30, 10, 8, x, y, lamda(1), mu(1), c(1), fitted, wrk(1), iwrk(1), ifail)
    call check_near(fitted, data(4, :), 5.1d-5, 'its values')
  end subroutine least_squares

  ! With M = 32, two corners of weight 0 widen the domain.
  subroutine smooth(how, m, s, nx, ny, fp)
    character, intent(in) :: how
    integer, intent(in) :: m
    real(wp), intent(in) :: s
    integer, intent(inout) :: nx, ny
    real(wp), intent(out) :: fp

    call e02ddf(how, m, [sites(1, :), -1d0, 26d0], [sites(2, :), -2d0, 22d0], [sites(3, :), nan(), 1d300], &
      [(merge(1d0, 0d0, i <= 30), i=1, 32)], s, 14, 14, nx, lamda(1), ny, mu(1), c(1), fp, rank, &
      wrk(1), 10776 + 8*m, iwrk(1), 98 + m, ifail)
    call check(untouched([lamda(0), lamda(15), mu(0), mu(15), c(0), c(101), wrk(0), wrk(2:)]), 'guard cells of E02DDF')
  end subroutine smooth

  subroutine smoothing()
    real(wp) :: fp, corner(1)
    integer :: nx, ny

    call fenced(lamda, 14)
    call fenced(mu, 14)
    call fenced(c, 100)
    call fenced(wrk, 11032)
    call smooth('C', 30, 10d0, nx, ny, fp)
    call check(rank == 30, 'RANK of E02DDF')
    call check_near([lamda(5:nx - 4), mu(5:ny - 4), fp], [9.75752875d0, 18.25823370d0, 9.00079278d0, 10.00210887d0], &
      1d-8, 'its knots and FP')
    call check_near(c(1:30), [ &
      58.16d0, 63.78d0, 40.84d0, 75.44d0, 34.61d0, 46.31d0, 46.74d0, -33.79d0, 111.92d0, &
      -42.61d0, 6.01d0, 33.37d0, 5.17d0, 6.94d0, 25.20d0, 32.00d0, 18.30d0, 13.10d0, &
      17.33d0, -1.96d0, 5.86d0, 14.36d0, -4.13d0, 7.09d0, 10.37d0, -23.78d0, 15.95d0, &
      19.37d0, -13.24d0, -9.09d0], 5.1d-3, 'E02DDF')
    ! The state as version 1 stores it.
    call check(abs(wrk(1) - 104.158577d0) < 1d-6 .and. iand(transfer(wrk(1), 0_int64), 65535_int64) == 20001, 'WRK(1)')
    call smooth('W', 30, 90d0, nx, ny, fp)
    call check(nx == 10 .and. ny == 9 .and. abs(fp - 90) < 0.09d0, 'a warm start keeps the knots')
    wrk(1) = 104
    call smooth('W', 30, 90d0, nx, ny, fp)
    call check(nx == 9 .and. ny == 9, 'a state without its mark starts cold')

    call smooth('C', 32, 10d0, nx, ny, fp)
    call check(all([lamda(4), lamda(nx - 3), mu(4), mu(ny - 3)] == [-1, 26, -2, 22]) .and. abs(fp - 10) < 0.01d0, 'widened')
    call e02def(1, nx, ny, [26d0], [22d0], lamda(1), mu(1), c(1), corner, wrk(1), iwrk(1), ifail)
    call check(corner(1) == c((nx - 4)*(ny - 4)), 'the value at the new corner')
  end subroutine smoothing

  subroutine lines()
    real(wp), parameter :: x(28) = [ &
      0.1d0, 1.0d0, 1.6d0, 2.1d0, 3.3d0, 3.9d0, 4.2d0, 4.9d0, 0.1d0, &
      1.1d0, 1.9d0, 2.7d0, 3.2d0, 4.1d0, 4.5d0, 0.5d0, 1.1d0, 1.3d0, &
      2.2d0, 2.9d0, 3.5d0, 3.9d0, 1.7d0, 2.0d0, 2.4d0, 2.7d0, 3.1d0, &
      3.5d0]
    real(wp), parameter :: f(28) = [ &
      1.01005d0, 1.10517d0, 1.17351d0, 1.23368d0, 1.39097d0, 1.47698d0, 1.52196d0, 1.63232d0, 2.02010d0, &
      2.23256d0, 2.41850d0, 2.61993d0, 2.75426d0, 3.01364d0, 3.13662d0, 3.15381d0, 3.34883d0, 3.41649d0, &
      3.73823d0, 4.00928d0, 4.25720d0, 4.43094d0, 5.92652d0, 6.10701d0, 6.35625d0, 6.54982d0, 6.81713d0, &
      7.09534d0]
    real(wp), parameter :: fitted(28) = [ &
      1.0175d0, 1.1126d0, 1.1809d0, 1.2412d0, 1.3992d0, 1.4857d0, 1.5310d0, 1.6422d0, 1.9987d0, &
      2.2110d0, 2.3962d0, 2.5966d0, 2.7299d0, 2.9869d0, 3.1084d0, 3.1700d0, 3.3648d0, 3.4325d0, &
      3.7549d0, 4.0272d0, 4.2769d0, 4.4521d0, 5.9231d0, 6.1036d0, 6.3527d0, 6.5462d0, 6.8132d0, &
      7.0909d0]
    real(wp), parameter :: y(4) = [0, 1, 2, 4], xmin(4) = [0d0, 0.1d0, 0.4d0, 1.6d0], xmax(4) = [5d0, 4.5d0, 4d0, 3.5d0]
    integer, parameter :: m(4) = [8, 7, 7, 6]
    real(wp), allocatable :: ff(:)

    call fenced(c, 12)
    call fenced(ff, 28)
    call e02caf(m, 4, 3, 2, x, y, f, spread(1d0, 1, 28), 28, c(1), 12, xmin, xmax, [nan()], 1, [nan()], 1, wrk(1), 1, ifail)
    call check_fences(c, 'A')
    call check_near(c(1:12), [ &
      15.34820d0, 5.15073d0, 0.10140d0, 1.14719d0, 0.14419d0, -0.10464d0, 0.04901d0, -0.00314d0, -0.00699d0, &
      0.00153d0, -0.00033d0, -0.00022d0], 5.1d-6, 'E02CAF')
    do i = 4, 1, -1
      call e02cbf(sum(m(:i - 1)) + 1, sum(m(:i)), 3, 2, x, xmin(i), xmax(i), y(i), 0d0, 4d0, ff(1), c(1), 12, wrk(1), 4, ifail)
      call check(untouched([ff(:sum(m(:i - 1))), ff(29)]), 'FF before MFIRST')
    end do
    call check_near(ff(1:28), fitted, 5.1d-5, 'E02CBF')
  end subroutine lines
end program test_scattered
