! E02BEF, E02ACF, E02ALF, E01AAF and E01ABF: the published examples, between guard cells.
program test_curves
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
  real(wp), parameter :: table(6) = [0d0, -0.53d0, -1d0, -0.46d0, 2d0, 11.09d0]
  real(wp), allocatable :: lamda(:), c(:), wrk(:)
  real(wp) :: fp
  integer :: n, iwrk(0:20), ifail

  call start()
  call smoothing()
  call warm_starts()
  call minimax()
  call aitken_and_everett()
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

  subroutine minimax()
    real(wp), parameter :: expected(6) = [0.9999989085d0, 1.0000807532d0, 0.4990869034d0, 0.1704217803d0, &
      0.0347837283d0, 0.0139086634d0]
    real(wp) :: at(21), again(6), ref, ref_again
    integer :: i

    at = [(i/20d0, i=0, 20)]
    call fenced(c, 6)
    ifail = 0
    call nagf_fit_dim1_minimax_polynomial(21, at, exp(at), 5, c(1), ref, ifail)
    call check_fences(c, 'A')
    call check_near(c(1:6), expected, 6d-11, 'E02ALF')
    call check_near([ref], [1.0915041d-6], 1d-13, 'REF')
    call e02acf(at, exp(at), 21, again, 6, ref_again)
    call check(all(again == c(1:6)) .and. ref_again == ref, 'E02ACF')
  end subroutine minimax

  subroutine aitken_and_everett()
    real(wp), parameter :: at(6) = [-1d0, -0.5d0, 0d0, 0.5d0, 1d0, 1.5d0]
    real(wp) :: a(6), b(6)

    a = at
    b = table
    call fenced(c, 15)
    call e01aaf(a, b, c(1), 6, 15, 5, 0.28d0)
    call check_fences(c, 'C of E01AAF')
    call check_near(c(1:15), [ &
      -1.35680d0, -1.28000d0, -0.39253d0, 1.28000d0, 5.67808d0, -1.23699d0, -0.60467d0, 0.01434d0, 1.38680d0, &
      -0.88289d0, -0.88662d0, -0.74722d0, -0.88125d0, -0.91274d0, -0.83591d0], 5.1d-6, 'E01AAF')
    call check_near(a, at - 0.28d0, 0d0, 'A on exit')
    a = table
    call fenced(c, 7)
    ifail = 0
    call e01abf(3, 0.56d0, a, c(1), 6, 7, ifail)
    call check_fences(c, 'G')
    call check_near(c(1:7), [-1d0, -0.46d0, 1.01d0, 1.92d0, -0.04d0, 3.8d0, -0.8359089799168d0], 1d-13, 'E01ABF')
  end subroutine aitken_and_everett
end program test_curves
