! Each error exit of the interpolants of scattered data, as a change to a valid call.
program node_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(150), y(30), z(30), f(30), grads(60), rq(700), u(5) = 0.5, found(900) = fence
  integer :: m = 30, n = 1, d = 3, nw = 0, nq = 0, liq = 61, lrq = 700, triang(210), iq(61), lists(210) = -777
  integer :: i, ifail, number, silent = 1

  call start_case(number, ifail)
  x = [(sin(1d0*i*i)**2, i=1, 150)]
  y = x(31:60)
  z = x(61:90)
  f = x(91:120)
  call e01saf(m, x, y, f, triang, grads, silent)
  call e01sgf(m, x, y, f, nw, nq, iq, liq, rq, lrq, silent)
  select case (number)
  case (1); m = 2; call run('E01EAF', 1, 'N = 2, but it must be at least 3')
  case (2); m = huge(m); call run('E01EAF', 1, 'The length of TRIANG = ')
  case (3); x(1) = 4; y = 2*x(:30); call run('E01EAF', 2, 'All nodes lie on the line through (X(1), Y(1)) = (4.0, 8.0)')
  case (4); y(7) = nan(); call run('E01EAF', 2, 'Y(7) = NaN, but it must be finite')
  case (5); x([4, 9]) = 2; y([4, 9]) = 3; call run('E01EAF', 3, '(X(4), Y(4)) = (X(9), Y(9)) = (2.0, 3.0)')
  case (6); m = 2; call run('E01EBF', 1, 'N = 2')
  case (7); n = 0; call run('E01EBF', 2, 'M = 0')
  case (8); triang = 0; call run('E01EBF', 3, 'TRIANG(181) = 0 does not end a valid list')
  case (9); u = 2; call run('E01EBF', 4, '(PX(1), PY(1)) = (2.0, 2.0) is outside the convex hull')
  case (10); m = 2; call run('E01SAF', 1, 'M = 2')
  case (11); x = 1; call run('E01SAF', 2, 'All nodes lie on the line')
  case (12); x(2) = x(1); y(2) = y(1); call run('E01SAF', 3, '(X(1), Y(1)) = (X(2), Y(2))')
  case (13); m = 2; call run('E01SBF', 1, 'M = 2')
  case (14); triang(1) = 31; call run('E01SBF', 2, 'does not end a valid list of the neighbours of (X(1), Y(1))')
  case (15); u = -1; call run('E01SBF', 3, '(PX, PY) = (-1.0, -1.0) is outside the convex hull')
  case (16); m = 5; call run('E01SGF', 1, 'M = 5, but it must be at least 6')
  case (17); nw = 30; call run('E01SGF', 1, 'NW = 30, but with M = 30 it must be from 1 to 29')
  case (18); nq = 4; call run('E01SGF', 1, 'NQ = 4, but with M = 30 it must be from 5 to 29')
  case (19); liq = 60; call run('E01SGF', 1, 'LIQ = 60, but it must be at least 2*M + 1 = 61')
  case (20); lrq = 184; call run('E01SGF', 1, 'LRQ = 184, but it must be at least 6*M + 5 = 185')
  case (21); x([4, 9]) = 2; y([4, 9]) = 3; call run('E01SGF', 2, '(X(4), Y(4)) = (X(9), Y(9)) = (2.0, 3.0)')
  case (22); x(3) = 1; y(3) = infinity(); call run('E01SGF', 2, '(X(3), Y(3)) = (1.0, inf), but a node must be finite')
  case (23); y = 0.3d0*x(:30); call run('E01SGF', 3, 'lie on one line')
  case (24); n = 0; call run('E01SHF', 1, 'N = 0')
  case (25); iq(1) = 5; call run('E01SHF', 2, 'IQ(1) = 5 is not valid')
  case (26); m = 29; call run('E01SHF', 2, 'RQ(2) = 30.0 is not valid')
  case (27); iq(32) = 3; call run('E01SHF', 2, 'IQ(32) = 3 is not valid')
  case (28); u = 9; call run('E01SHF', 3, '(U(1), V(1)) = (9.0, 9.0) is beyond the reach of every node')
  case (29); lrq = 306; call run('E01TGF', 1, 'LRQ = 306, but it must be at least 10*M + 7 = 307')
  case (30); x(2) = x(1); y(2) = y(1); z(2) = z(1); call run('E01TGF', 2, '(X(1), Y(1), Z(1)) = (X(2), Y(2), Z(2))')
  case (31); z = x(:30) - y; call run('E01TGF', 3, 'lie in one plane')
  case (32); m = 9; call run('E01THF', 1, 'M = 9, but it must be at least 10')
  case (33); call run('E01THF', 2, 'RQ(3) = 2.0 is not valid')
  case (34); u = 9; call e01tgf(m, x, y, z, f, 0, 0, iq, liq, rq, lrq, silent); call run('E01THF', 3, '(U(1), V(1), W(1))')
  case (35); m = 15; call run('E01TKF', 1, 'M = 15, but it must be at least 16')
  case (36); x(:8) = 1; call run('E01TKF', 2, 'X(:, 1) = X(:, 2) = (1.0, 1.0, 1.0, 1.0)')
  case (37); x(::4) = 1; call run('E01TKF', 3, 'lie in one hyperplane')
  case (38); n = -1; call run('E01TLF', 1, 'N = -1')
  case (39); call run('E01TLF', 2, 'RQ(3) = 2.0')
  case (40); u = 9; call e01tkf(m, x, f, 0, 0, iq, rq, silent); call run('E01TLF', 3, 'XE(:, 1) = (9.0, 9.0, 9.0, 9.0)')
  case (41); nq = 19; call run('E01TMF', 1, 'NQ = 19, but with M = 30 it must be from 20 to 29')
  case (42); x(11) = nan(); call run('E01TMF', 2, 'X(:, 3) = (NaN,')
  case (43); x(::5) = 1; call run('E01TMF', 3, 'lie in one hyperplane')
  case (44); m = 22; call run('E01TNF', 1, 'M = 22, but it must be at least 23')
  case (45); call run('E01TNF', 2, 'RQ(3) = 2.0')
  case (46); u = 9; call e01tmf(m, x, f, 0, 0, iq, rq, silent); call run('E01TNF', 3, 'XE(:, 1)')
  case (47); d = 1; call run('E01ZMF', 1, 'D = 1, but it must be at least 2')
  case (48); d = huge(d); call run('E01ZMF', 1, 'D*(D + 3) = ')
  case (49); m = huge(m); call run('E01ZMF', 1, 'The length of RQ = ')
  case (50); x(:6) = 0; call run('E01ZMF', 2, 'X(:, 1) = X(:, 2) = (0.0, 0.0, 0.0)')
  case (51); x(::3) = 1; call run('E01ZMF', 3, 'lie in one plane')
  case (52); m = 11; call run('E01ZNF', 1, 'M = 11, but it must be at least 12')
  case (53); d = 2; rq(6:35) = -1; call run('E01ZNF', 2, '= -1.0 is not valid')
  case (54); u = 9; call e01zmf(d, m, x, f, 0, 0, iq, rq, silent); call run('E01ZNF', 3, 'XE(:, 1) = (9.0, 9.0, 9.0)')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E01EAF'); call e01eaf(m, x, y, lists, ifail)
    case ('E01EBF'); call e01ebf(n, m, x, y, f, triang, u, u, found, ifail)
    case ('E01SAF'); call e01saf(m, x, y, f, lists, found, ifail)
    case ('E01SBF'); call e01sbf(m, x, y, f, triang, grads, u(1), u(2), found(1), ifail)
    case ('E01SGF'); call e01sgf(m, x, y, f, nw, nq, lists, liq, found, lrq, ifail)
    case ('E01SHF'); call e01shf(m, x, y, f, iq, liq, rq, lrq, n, u, u, found, found(9), found(19), ifail)
    case ('E01TGF'); call e01tgf(m, x, y, z, f, nw, nq, lists, liq, found, lrq, ifail)
    case ('E01THF'); call e01thf(m, x, y, z, f, iq, liq, rq, lrq, n, u, u, u, found, found(9), found(19), found(29), ifail)
    case ('E01TKF'); call e01tkf(m, x, f, nw, nq, lists, found, ifail)
    case ('E01TLF'); call e01tlf(m, x, f, iq, rq, n, u, found, found(9), ifail)
    case ('E01TMF'); call e01tmf(m, x, f, nw, nq, lists, found, ifail)
    case ('E01TNF'); call e01tnf(m, x, f, iq, rq, n, u, found, found(9), ifail)
    case ('E01ZMF'); call e01zmf(d, m, x, f, nw, nq, lists, found, ifail)
    case default; call e01znf(d, m, x, f, iq, rq, n, u, found, found(9), ifail)
    end select
    ! Only a warning about a point comes with results.
    call end_case(ifail, all(lists == -777) .and. (untouched(found) .eqv. all(u == 0.5)))
  end subroutine run
end program node_errors
