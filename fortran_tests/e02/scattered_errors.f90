! Each error exit of the routines on scattered points and on lines, as a change to a valid call.
program scattered_errors
  use harness
  use nag_library
  implicit none
  ! Five lines of five points.
  real(wp) :: x(25), y(25), f(25), w(25) = 1, s = 0.01d0, threshold = 1d-12, lamda(13) = 2.5, mu(13) = 2.5
  real(wp) :: at(5) = [1, 2, 3, 4, 5], xmin(5) = 0, xmax(5) = 6, factor(2) = 1, ymax = 5, found(9000) = fence
  integer :: m = 25, px = 9, py = 9, point(31) = 0, npoint = 29, nadres = 4, nc = 25, room = 8000, iwrk(200)
  integer :: counts(5) = 5, n = 5, k = 2, l = 2, inuxp1 = 1, inuyp1 = 1, na = 25, mfirst = 1, liwrk = 200
  integer :: i, nx, ny, rank, ifail, number, silent = 1
  character :: how = 'C'

  call start_case(number, ifail)
  x = [(at, i=1, 5)]
  y = [(spread(at(i), 1, 5), i=1, 5)]
  f = [(sin(1d0*i*i), i=1, 25)]
  call e02zaf(px, py, lamda, mu, m, x, y, point, npoint, iwrk, nadres, silent)
  select case (number)
  case (1); px = 10; lamda(6) = 2; nadres = 6; npoint = 31; call run('E02ZAF', 1, 'LAMDA(6) = 2.0 follows LAMDA(5) = 2.5')
  case (2); py = 7; call run('E02ZAF', 2, 'PY = 7')
  case (3); m = 0; call run('E02ZAF', 2, 'M = 0')
  case (4); nadres = 5; call run('E02ZAF', 2, 'NADRES = 5, but it must equal (PX - 7)*(PY - 7) = 4')
  case (5); npoint = 28; call run('E02ZAF', 2, 'NPOINT = 28, but it must be at least M + NADRES = 29')
  case (6); mu(5) = nan(); call run('E02DAF', 1, 'MU(5) = NaN')
  case (7); lamda(5) = 7; call run('E02DAF', 1, 'LAMDA(5) = 7.0, but it must lie in [min(X), max(X)] = [1.0, 5.0]')
  case (8); mu(5) = 5; call run('E02DAF', 2, 'MU(5) = 5.0, but at most four knots may coincide')
  case (9); px = 13; nc = 45; npoint = 37; call run('E02DAF', 2, 'LAMDA(9) = 2.5')
  case (10); x = 2.5; call run('E02DAF', 2, 'Every X(r) = 2.5')
  case (11); point(1) = 1; call run('E02DAF', 3, 'POINT(1) = 1, but it must be 0 or a further point of panel 1')
  case (12); point(27) = -3; call run('E02DAF', 3, 'POINT(27) = -3')
  case (13); lamda(5) = 1.5; call run('E02DAF', 3, 'POINT(1) = 2')
  case (14); point(29) = 0; call run('E02DAF', 3, 'POINT does not list point 13')
  case (15); m = 1; call run('E02DAF', 4, 'M = 1, but it must be at least 2')
  case (16); nc = 26; call run('E02DAF', 4, 'NC = 26, but it must equal (PX - 4)*(PY - 4) = 25')
  case (17); npoint = 28; call run('E02DAF', 4, 'NPOINT = 28')
  case (18); room = 1068; call run('E02DAF', 4, 'NWS = 1068, but it must be at least (2*NC + 1)*(3*PY - 6) - 2 = 1069')
  case (19); w = 0; call run('E02DAF', 5, 'Every W(r) = 0')
  case (20); threshold = 99; call run('E02DAF', 5, 'EPS = 99.0, but it must be at most the largest DL')
  case (21); how = '1'; call run('E02DDF', 1, 'START = ''1''')
  case (22); w(:10) = 0; call run('E02DDF', 1, '15 of the W are not 0, but at least 16 must be')
  case (23); s = 0; call run('E02DDF', 1, 'S = 0.0, but it must be positive')
  case (24); py = 7; call run('E02DDF', 1, 'NYEST = 7')
  case (25); room = 2190; call run('E02DDF', 1, 'LWRK = 2190')
  case (26); liwrk = 32; call run('E02DDF', 1, 'LIWRK = 32, but it must be at least M + 2*(NXEST - 7)*(NYEST - 7) = 33')
  case (27); px = huge(m); py = px; call run('E02DDF', 1, '(NXEST - 4)*(NYEST - 4) = ')
  case (28); y = 3; call run('E02DDF', 2, 'Every Y(r) = 3.0')
  case (29); px = 8; call run('E02DDF', 3, 'More knots are needed than NXEST = 8 and NYEST = 9')
  case (30); px = 12; py = 12; x(2) = 1; y(3) = 2; call run('E02DDF', 4, 'The coefficients already outnumber the points')
  case (31); x(2) = 1; f = 0; f(2) = 1; call run('E02DDF', 5, 'Any further knot would all but coincide')
  case (32); f(4) = nan(); call run('E02DDF', 6, 'F(4) = NaN')
  case (33); k = -1; call run('E02CAF', 1, 'K = -1')
  case (34); inuyp1 = 4; call run('E02CAF', 1, 'L = 2, but it must be at least INUYP1 - 1 = 3')
  case (35); n = 2; call run('E02CAF', 1, 'N = 2, but it must be at least L - INUYP1 + 2 = 3')
  case (36); counts(2) = 2; call run('E02CAF', 1, 'M(2) = 2, but it must be at least K - INUXP1 + 2 = 3')
  case (37); na = 8; call run('E02CAF', 1, 'NA = 8, but it must be at least (K + 1)*(L + 1) = 9')
  case (38); counts = huge(m); call run('E02CAF', 1, 'MTOT = 25, but it must be at least sum(M)')
  case (39); xmin(3) = 6; call run('E02CAF', 2, 'XMIN(3) = 6.0 and XMAX(3) = 6.0')
  case (40); x(12) = 7; call run('E02CAF', 2, 'X(12) = 7.0, but it must lie in')
  case (41); x(12) = 4; call run('E02CAF', 3, 'X(13) = 3.0 follows X(12) = 4.0')
  case (42); at(2) = 1; call run('E02CAF', 3, 'Y(2) = 1.0 follows')
  case (43); w(6:8) = 0; call run('E02CAF', 4, 'line at Y(2) has 2 distinct X with weight')
  case (44); k = 5; inuxp1 = 2; factor(1) = 0; call run('E02CAF', 4, 'lie on zeros of the factors')
  case (45); inuyp1 = 2; factor(2) = 0; call run('E02CAF', 5, 'NUY(2) = 0')
  case (46); mfirst = 26; call run('E02CBF', 1, 'MLAST = 25, but it must be at least MFIRST = 26')
  case (47); room = 2; call run('E02CBF', 1, 'NWORK = 2, but it must be at least K + 1 = 3')
  case (48); ymax = 1; call run('E02CBF', 2, 'YMIN = 1.0 and YMAX = 1.0')
  case (49); at(3) = 6; call run('E02CBF', 2, 'Y = 6.0, but it must lie in [YMIN, YMAX]')
  case (50); mfirst = 5; x(4) = 9; x(7) = -1; call run('E02CBF', 3, 'X(7) = -1.0')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02ZAF'); call e02zaf(px, py, lamda, mu, m, x, y, point, npoint, iwrk, nadres, ifail)
    case ('E02DAF')
      call e02daf(m, px, py, x, y, f, w, lamda, mu, point, npoint, found, found(50), nc, found(200), room, threshold, &
        found(100), rank, ifail)
    case ('E02DDF')
      call e02ddf(how, m, x, y, f, w, s, px, py, nx, found, ny, found(20), found(40), found(150), rank, found(200), room, &
        iwrk, liwrk, ifail)
    case ('E02CAF')
      call e02caf(counts, n, k, l, x, at, f, w, m, found, na, xmin, xmax, factor, inuxp1, factor, inuyp1, found(200), room, ifail)
    case default; call e02cbf(mfirst, m, k, l, x, 0d0, 6d0, at(3), 1d0, ymax, found, f, na, found(200), room, ifail)
    end select
    ! Only a spline that misses its target is returned.
    call end_case(ifail, untouched(found) .neqv. (routine == 'E02DDF' .and. code >= 3))
  end subroutine run
end program scattered_errors
