! E02BEF: the published example, between guard cells, and warm starts.
program smoothing_test
  use harness
  use nag_library
  implicit none
  real(wp), parameter :: x(15) = [ &
    0d0, 0.5d0, 1d0, 1.5d0, 2d0, 2.5d0, 3d0, 4d0, 4.5d0, &
    5d0, 5.5d0, 6d0, 7d0, 7.5d0, 8d0]
  real(wp), parameter :: y(15) = [ &
    -1.1d0, -0.372d0, 0.431d0, 1.69d0, 2.11d0, 3.1d0, 4.23d0, 4.35d0, 4.81d0, &
    4.61d0, 4.79d0, 5.23d0, 6.35d0, 7.19d0, 7.97d0]
  real(wp), parameter :: w(15) = [ &
    1d0, 2d0, 1.5d0, 1d0, 3d0, 1d0, 0.5d0, 1d0, 2d0, &
    2.5d0, 1d0, 3d0, 1d0, 2d0, 1d0]
  real(wp), allocatable :: lamda(:), c(:), wrk(:)
  real(wp) :: fp
  integer :: n, iwrk(0:20), ifail

  call start()
  call smoothing()
  call warm_starts()
  call finish()

contains

  subroutine smooth(how, s)
    character(*), intent(in) :: how
    real(wp), intent(in) :: s

    ifail = 0
    call e02bef(how, 15, x, y, w, s, 19, n, lamda(1), c(1), fp, wrk(1), 405, iwrk(1), ifail)
    call check_fences(lamda, 'LAMDA')
    call check_fences(c, 'C')
    call check_fences(wrk, 'WRK')
    call check(iwrk(0) == -777 .and. iwrk(20) == -777, 'guard cells of IWRK')
  end subroutine smooth

  subroutine smoothing()
    character :: how
    integer :: pass

    call fenced(lamda, 19)
    call fenced(c, 19)
    call fenced(wrk, 405)
    iwrk = -777
    do pass = 1, 2
      how = merge('w', 'C', pass == 1)
      call smooth('Cold', 1d0)
      call check_near(lamda(5:n - 4), [4d0], 0d0, 'knots for S = 1.0')
      call check_near(c(1:n - 4), [ &
        -1.3201d0, 1.3542d0, 5.5510d0, 4.7031d0, 8.2277d0], 5.1d-5, 'C')
      call check_near([fp], [1.00033581d0], 1d-8, 'FP')
      call smooth(how, 0.5d0)
      call check_near(lamda(5:n - 4), [1d0, 2d0, 4d0, 5d0, 6d0], 0d0, 'knots for S = 0.5')
      call check_near(c(1:n - 4), [ &
        -1.1072d0, -0.6571d0, 0.4350d0, 2.8061d0, 4.6824d0, 4.6416d0, 5.1976d0, 6.9008d0, 7.9979d0], 5.1d-5, 'C')
      call check_near([fp], [0.50010095d0], 1d-8, 'FP')
      call smooth(how, 0.1d0)
      call check_near(lamda(5:n - 4), [1d0, 1.5d0, 2d0, 3d0, 4d0, 4.5d0, 5d0, 6d0], 0d0, 'knots for S = 0.1')
      call check_near(c(1:n - 4), [ &
        -1.0900d0, -0.6422d0, 0.0369d0, 1.6353d0, 2.1274d0, 4.5526d0, 4.2225d0, 4.9108d0, 4.4159d0, &
        5.4794d0, 6.8308d0, 7.9935d0], 5.1d-5, 'C')
      call check_near([fp], [0.10000016d0], 1d-8, 'FP')
    end do
    call smooth('W', 0d0)
    call check(n == 19 .and. fp == 0 .and. all(lamda(5:15) == x(3:13)), 'S = 0 interpolates')
    call smooth('W', 50d0)
    call check(n == 8 .and. abs(fp - 2.146729d0) < 1d-6, 'a large S gives the cubic')
  end subroutine smoothing

  subroutine warm_starts()
    ! A state as version 1 stores it, after S = 0.1. A cold start would have one interior knot.
    n = 16
    lamda(1:n) = [0d0, 0d0, 0d0, 0d0, 1d0, 1.5d0, 2d0, 3d0, 4d0, 4.5d0, 5d0, 6d0, 8d0, 8d0, 8d0, 8d0]
    wrk(1:405) = nan()
    wrk(1:2) = [2.146729d0, 0.404306d0]
    iwrk(1:2) = [20001, 3]
    call smooth('W', 1d0)
    call check(n == 16 .and. abs(fp - 1) < 1d-3, 'a stored state is taken up')
    iwrk(1) = 0
    call smooth('W', 1d0)
    call check(n == 9, 'a state without its mark starts cold')
    n = huge(n)
    call smooth('W', 1d0)
    call check(n == 9, 'so does an impossible N')
  end subroutine warm_starts
end program smoothing_test
