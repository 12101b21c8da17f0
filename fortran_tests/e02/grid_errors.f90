! Each error exit of the surfaces on grids and meshes, as a change to a valid call.
program grid_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(5) = [1, 2, 3, 4, 5], y(5) = [1, 2, 3, 4, 5], f(25), s = 0.01d0, found(500) = fence
  real(wp) :: lamda(9) = [1, 1, 1, 1, 3, 5, 5, 5, 5], mu(9) = [1, 1, 1, 1, 3, 5, 5, 5, 5]
  integer :: mx = 5, my = 5, px = 9, py = 9, nux = 0, nuy = 0, lwrk = 346, liwrk = 31, iwrk(40), i, nx, ny, ifail, number
  character :: how = 'C'

  call start_case(number, ifail)
  f = [(sin(1d0*i*i), i=1, 25)]
  select case (number)
  case (1); mx = 0; call run('E02DEF', 1, 'M = 0, but it must be at least 1')
  case (2); py = 7; call run('E02DEF', 1, 'PY = 7, but it must be at least 8')
  case (3); px = huge(i); py = px; call run('E02DEF', 1, '(PX - 4)*(PY - 4) = ')
  case (4); lamda(5) = 6; call run('E02DEF', 2, 'LAMDA(6) = 5.0 follows LAMDA(5) = 6.0')
  case (5); mu = 1; call run('E02DEF', 2, 'MU(4) = 1.0 and MU(PY-3) = 1.0')
  case (6); y(3) = 5.5; call run('E02DEF', 3, 'Y(3) = 5.5, but it must lie in [MU(4), MU(PY-3)] = [1.0, 5.0]')
  case (7); x(1) = nan(); call run('E02DEF', 3, 'X(1) = NaN')
  case (8); my = 0; call run('E02DFF', 1, 'MY = 0')
  case (9); px = 7; call run('E02DFF', 1, 'PX = 7')
  case (10); lwrk = 28; call run('E02DFF', 2, 'LWRK = 28, but it must be at least min(4*MX + PX, 4*MY + PY) = 29')
  case (11); my = 4; liwrk = 8; call run('E02DFF', 2, 'LIWRK = 8, but it must be at least MY + PY - 4 = 9')
  case (12); mu(1) = 2; call run('E02DFF', 3, 'MU(2) = 1.0 follows')
  case (13); x(5) = 6; call run('E02DFF', 4, 'X(5) = 6.0')
  case (14); y(2) = 1; call run('E02DFF', 4, 'Y(2) = 1.0 follows')
  case (15); nux = 3; call run('E02DHF', 1, 'NUX = 3, but it must be 0, 1 or 2')
  case (16); nuy = -1; call run('E02DHF', 2, 'NUY = -1')
  case (17); mx = 0; call run('E02DHF', 3, 'MX = 0')
  case (18); my = 0; call run('E02DHF', 4, 'MY = 0')
  case (19); x(2) = 0; call run('E02DHF', 5, 'X(2) = 0.0 follows')
  case (20); y(2) = nan(); call run('E02DHF', 6, 'Y(2) = NaN')
  case (21); px = 7; call run('E02DHF', 7, 'PX = 7')
  case (22); lamda = 0; call run('E02DHF', 7, 'LAMDA(4) = 0.0')
  case (23); how = ' '; call run('E02DCF', 1, 'START = '' ''')
  case (24); mx = 3; call run('E02DCF', 1, 'MX = 3')
  case (25); my = 3; call run('E02DCF', 1, 'MY = 3')
  case (26); s = -1; call run('E02DCF', 1, 'S = -1.0')
  case (27); px = 7; call run('E02DCF', 1, 'NXEST = 7, but it must be at least 8')
  case (28); s = 0; py = 8; call run('E02DCF', 1, 'it must be at least MY + 4 = 9')
  case (29); lwrk = 345; call run('E02DCF', 1, 'LWRK = 345')
  case (30); liwrk = 30; call run('E02DCF', 1, 'LIWRK = 30, but it must be at least 3 + MX + MY + NXEST + NYEST = 31')
  case (31); px = huge(i); lwrk = px; call run('E02DCF', 1, 'LWRK = ')
  case (32); x(3) = 2; call run('E02DCF', 2, 'X(3) = 2.0 follows')
  case (33); y(3) = 2; call run('E02DCF', 3, 'Y(3) = 2.0 follows')
  case (34); px = 8; call run('E02DCF', 4, 'More knots are needed than NXEST = 8 and NYEST = 9')
  case (35); f(9) = infinity(); call run('E02DCF', 5, 'F(9) = inf')
  case (36); f = f*1d13; call run('E02DCF', 5, 'No smoothing parameter was found')
  case (37); s = 0; f(9) = nan(); call run('E02DCF', 5, 'F(9) = NaN')
  case (38); s = 0; x(:2) = [0d0, 1d-200]; f(1) = 1d150; call run('E02DCF', 5, 'as the spline overflows. Scale F down')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02DEF'); call e02def(mx, px, py, x, y, lamda, mu, f, found, found(50), iwrk, ifail)
    case ('E02DFF'); call e02dff(mx, my, px, py, x, y, lamda, mu, f, found, found(50), lwrk, iwrk, liwrk, ifail)
    case ('E02DHF'); call e02dhf(mx, my, px, py, x, y, lamda, mu, f, nux, nuy, found, ifail)
    case default
      call e02dcf(how, mx, x, my, y, f, s, px, py, nx, found, ny, found(10), found(20), found(45), found(50), lwrk, &
        iwrk, liwrk, ifail)
    end select
    ! Only a spline that misses its target is returned.
    call end_case(ifail, untouched(found) .neqv. (routine == 'E02DCF' .and. code >= 4))
  end subroutine run
end program grid_errors
