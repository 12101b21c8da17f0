! E02BFF: its published example, each mode, and agreement with E02BCF. Also E02DBF beside E02DEF.
program spline_points
  use harness
  use nag_library
  implicit none
  integer, parameter :: n = 19, many = 403
  real(wp), parameter :: lamda(n) = [0d0, 0d0, 0d0, 0d0, 1d0, 1.5d0, 2d0, 2.5d0, 3d0, 4d0, 4.5d0, 5d0, 5.5d0, 6d0, 7d0, &
                                     8d0, 8d0, 8d0, 8d0]
  real(wp), parameter :: c(15) = [-1.098992135d0, -0.437860701d0, -0.303158494d0, 1.961436239d0, 1.930943738d0, &
    3.045959212d0, 4.948484572d0, 3.892853168d0, 5.027243741d0, 4.489772096d0, 4.744645625d0, 5.399814786d0, &
    6.150558860d0, 7.549387481d0, 7.970071930d0]
  integer :: iwrk(3*many + 3), ixloc(many), ifail, j, deriv

  call start()
  call published()
  do deriv = -4, 4
    call against_one_point([(min(8d0, j/50d0), j=0, many - 1)], deriv)
    call against_one_point([(mod(j*37, 401)/50d0, j=0, many - 1)], deriv)
  end do
  call skipped_points()
  call old_surface_routine()
  call surface_at_many_points(1d0)
  call surface_at_many_points(1.7d308)
  call finish()

contains

  subroutine published()
    real(wp) :: s(6, 4)

    ifail = 0
    call e02bff(0, n, lamda, c, 3, 0, [6.5178d0, 7.2463d0, 1.0159d0, 5.0589d0, 0.7803d0, 3.8830d0], ixloc, 6, s, 6, &
                iwrk, 21, ifail)
    call check(all(ixloc(:6) == [14, 15, 5, 12, 4, 9]), 'published intervals')
    call check_near(s(:, 1), [5.7418d0, 6.7486d0, 0.47469d0, 4.6105d0, 6.6885d-3, 4.3152d0], 5d-5, 'published values')
    call check_near(s(:, 2), [1.0741d0, 1.7074d0, 2.4179d0, -0.10363d0, 1.6216d0, 0.16458d0], 5d-5, 'slopes')
    call check_near(s(:, 3), [0.56736d0, 0.49054d0, 3.8175d0, 2.9075d0, 2.5007d0, 3.1754d0], 5d-5, 'curvatures')
    call check_near(s(:, 4), [1.3065d0, -2.8697d0, -22.171d0, -4.4467d0, 7.5980d0, 10.296d0], 5d-4, 'third derivatives')
  end subroutine published

  ! The points take in every knot and both ends.
  subroutine against_one_point(x, deriv)
    real(wp), intent(in) :: x(many)
    integer, intent(in) :: deriv
    integer, parameter :: modes(5) = [10, 11, 0, 1, 2]
    real(wp) :: s(many + 1, 5), expected(many + 1, 5), four(4)
    integer :: j, mode, orders

    orders = min(abs(deriv), 3) + 1
    expected = fence
    do j = 1, many
      call e02bcf(n, lamda, c, x(j), merge(1, 0, deriv < 0), four, ifail)
      expected(j, :orders) = four(:orders)
    end do
    do mode = 1, 5
      s = fence
      call e02bff(modes(mode), n, lamda, c, deriv, 0, x, ixloc, many, s, many + 1, iwrk, size(iwrk), ifail)
      call check(all(s == expected), 'the bits of E02BCF, and nothing else written')
      call check(all(lamda(ixloc) <= x .and. x <= lamda(ixloc + 1) .and. ixloc >= 4 .and. ixloc <= n - 4), 'intervals')
    end do
  end subroutine against_one_point

  subroutine skipped_points()
    real(wp) :: x(20), s(20, 1), four(4)

    x = 0.5d0
    x(2:4) = [-1d0, 9d0, nan()]
    s = fence
    ifail = 1
    call e02bff(10, n, lamda, c, 0, 0, x, ixloc, 20, s, 20, iwrk, 0, ifail)
    call check(ifail == 1 .and. all(ixloc(:5) == [4, 0, n, n, 4]) .and. untouched(s(2:4, 1)), 'points out of range')

    ! The first piece, carried beyond its interval, by Taylor's series.
    x = 2
    ixloc(:20) = 4
    ixloc(2:4) = [3, n - 2, -huge(0)]
    call e02bff(11, n, lamda, c, 0, 0, x, ixloc, 20, s, 20, iwrk, 0, ifail)
    call check(ifail == 1 .and. untouched(s(2:4, 1)), 'intervals out of range')
    call e02bcf(n, lamda, c, 0d0, 0, four, ifail)
    call check_near(s([1, 20], 1), spread(sum(four*[1d0, 2d0, 2d0, 8d0/6]), 1, 2), 1d-13, 'a given interval is trusted')
  end subroutine skipped_points

  subroutine old_surface_routine()
    real(wp), parameter :: x(4) = [0d0, 8d0, 2.5d0, 3.3d0], y(4) = [7.1d0, 0.2d0, 8d0, 4d0], mu(8) = [0, 0, 0, 0, 8, 8, 8, 8]
    real(wp) :: table(60), old(4), new(4), wrk(4)

    table = [(sin(1d0*j), j=1, 60)]
    call e02dbf(4, n, 8, x, y, old, lamda, mu, iwrk, 16, table, 60, ifail)
    call e02def(4, n, 8, x, y, lamda, mu, table, new, wrk, iwrk, ifail)
    call check(ifail == 0 .and. all(old == new), 'E02DBF gives the values of E02DEF')
  end subroutine old_surface_routine

  ! The points include the knots, one of which is fourfold, and the edges.
  subroutine surface_at_many_points(scale)
    real(wp), intent(in) :: scale
    real(wp), parameter :: mu(14) = [0, 0, 0, 0, 1, 3, 3, 3, 3, 7, 8, 8, 8, 8]
    real(wp) :: table(150), x(many), y(many), together(many), alone(many), wrk(10)

    table = [(scale*sin(1d0*j), j=1, 150)]
    x = [(mod(j*37, 401)/50d0, j=1, many)]
    y = [(mod(j*11, 81)/10d0, j=1, many)]
    call e02def(many, n, 14, x, y, lamda, mu, table, together, wrk, iwrk, ifail)
    do j = 1, many
      call e02def(1, n, 14, x(j:j), y(j:j), lamda, mu, table, alone(j:j), wrk, iwrk, ifail)
    end do
    call check(ifail == 0 .and. all(together == alone), 'E02DEF gives the same bits for many points as for one')
  end subroutine surface_at_many_points
end program spline_points
