! Each error exit of E01AEF, as a change to a valid call.
program e01aef_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: xmin, xmax, x(300), y(300), a(300), wrk(3000)
  integer :: m, n, ip(300), itmax, lwrk, iwrk(700), liwrk, ifail, number, i
  logical :: outputs_are_right

  call start_case(number, ifail)
  m = 4; n = 7; xmin = 2; xmax = 6; itmax = 0; lwrk = 70; liwrk = 10
  ip = 0; y = 1; a = fence; wrk = fence; iwrk = -1
  x(:4) = [2, 4, 5, 6]; ip(:4) = [0, 1, 0, 2]; y(:7) = [1, 2, -1, 1, 2, 4, -2]

  select case (number)
  case (1); m = 0; call fails(1, 'M = 0, but it must be at least 1')
  case (2); m = huge(m); call fails(1, 'for any LWRK to suffice')
  case (3); n = 6; call fails(1, 'N = 6, but it must equal M + sum(IP) = 7')
  case (4); ip(:4) = [huge(m), huge(m), 2, 3]; call fails(1, 'N = 7, but')
  case (5); lwrk = 69; call fails(1, 'LWRK = 69, but it must be at least 7*N + 5*max(IP) + M + 7 = 70')
  case (6); ip(1) = huge(m) - 7; n = huge(m); lwrk = huge(m); call fails(1, 'LWRK = ')
  case (7); liwrk = 9; call fails(1, 'LIWRK = 9, but it must be at least 2*M + 2 = 10')
  case (8); ip(3) = -1; lwrk = 0; call fails(2, 'IP(3) = -1, but it must be at least 0')
  case (9); xmax = 2; call fails(3, 'XMIN = 2.0 and XMAX = 2.0')
  case (10); xmin = nan(); call fails(3, 'XMIN = NaN')
  case (11); xmax = infinity(); call fails(3, 'XMAX = inf')
  case (12); x(2) = 6.5; call fails(3, 'X(2) = 6.5, but it must lie in [XMIN, XMAX] = [2.0, 6.0]')
  case (13); x(4) = nan(); call fails(3, 'X(4) = NaN')
  case (14); x(1) = 5; call fails(3, 'X(1) = X(3) = 5.0, but the points must be distinct')
  case (15)
    call even_points(101)
    x(7) = -x(51)
    call fails(3, 'X(7) = X(51) = -0.0')
  case (16)
    m = 60; n = 120; xmin = 0.3d0; xmax = 2.9d0; lwrk = size(wrk); liwrk = size(iwrk); itmax = 1
    x(:m) = chebyshev_points(m, xmin, xmax); ip(:m) = 1; y(:n) = [(sin(1d0*i*i), i=1, n)]
    call fails(4, 'Raising ITMAX will help')
  case (17)
    call even_points(300)
    y = sin(3*x)
    call fails(5, 'Try a spline (E01BAF)')
  case (18); y(5) = nan(); call fails(5, 'Y(5) = NaN, but it must be finite')
  case (19); y(1) = -infinity(); call fails(5, 'Y(1) = -inf')
  case (20); y(:7) = y(:7)*4d307; call fails(5, 'Overflow: the coefficient A(1) is inf')
  case (21)
    xmin = 0; xmax = 1d-300; x(:4) = [0d0, 3d-301, 7d-301, 1d-300]
    call fails(5, 'Overflow: the residual of Y(7)')
  case (22)
    call even_points(2)
    ip(:2) = 24; n = 50; itmax = huge(m); y(:n) = [(0.5d0**mod(i, 25)*sin(1d0*i), i=1, n)]
    call fails(4, 'The coefficients returned are right to working precision')
  case (23); y(:7) = y(:7)*3.3d-315; call fails(4, 'Rescale Y')
  case (24)
    call even_points(15)
    x(:m) = [(2d0**i, i=0, 14)]; y(:m) = [(i, i=0, 14)]; xmin = 1; xmax = x(m)
    call fails(5, 'The polynomial misses Y(')
  case (25); ip(3) = -1; liwrk = 0; call fails(2, 'IP(3) = -1')
  case default; stop
  end select

  call e01aef(m, xmin, xmax, x, y, ip, n, 0, itmax, a, wrk, lwrk, iwrk, liwrk, ifail)
  if (ifail <= 3) then
    outputs_are_right = untouched(a) .and. untouched(wrk) .and. all(iwrk == -1)
  else
    outputs_are_right = all(a(:n) /= fence) .and. all(wrk(:maxval(ip) + 1 + n) /= fence) .and. iwrk(1) >= 1
  end if
  call end_case(ifail, outputs_are_right)

contains

  subroutine fails(code, text)
    integer, intent(in) :: code
    character(*), intent(in) :: text

    call expect('E01AEF', code, text)
  end subroutine fails

  subroutine even_points(count)
    integer, intent(in) :: count

    m = count; n = m; ip = 0; xmin = -1; xmax = 1; lwrk = size(wrk); liwrk = size(iwrk)
    x(:m) = [(2d0*i/(m - 1) - 1, i=0, m - 1)]
  end subroutine even_points
end program e01aef_errors
