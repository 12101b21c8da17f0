! Each error exit of E02BFF and E02DBF, as a change to a valid call.
program many_point_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(4) = [0, 1, 2, 3], f(4) = [1, 2, 5, 3], knots(9) = [0, 0, 0, 0, 4, 4, 4, 4, 4], a(6, 6) = 1
  real(wp) :: found(6, 5) = fence
  integer :: m = 4, p = 8, mode = 0, ld = 6, room = 99, ixloc(4) = 0, iwrk(99) = 7, ifail, number
  logical :: has_results = .false.

  call start_case(number, ifail)
  select case (number)
  case (1); mode = 3; call run('E02BFF', 11, 'START = 3, but it must be 0, 1, 2, 10 or 11')
  case (2); mode = 2; call run('E02BFF', 12, 'NX = 4, but with START = 2 it must be 7')
  case (3); p = 7; call run('E02BFF', 21, 'NCAP7 = 7')
  case (4); knots = 1; call run('E02BFF', 31, 'LAMDA(4) = 1.0 and LAMDA(NCAP7-3) = 1.0')
  case (5); m = 0; call run('E02BFF', 91, 'NX = 0')
  case (6); ld = 3; call run('E02BFF', 111, 'LDS = 3, but it must be at least NX = 4')
  case (7); room = 14; call run('E02BFF', 131, 'LIWRK = 14, but it must be at least 3*NX + 3 = 15')
  case (8); x(3) = 9; has_results = .true.; call run('E02BFF', 1, 'X(3) = 9.0, but it must lie in')
  case (9); x = -1; call run('E02BFF', 2, 'Points skipped: 4 of 4')
  case (10); mode = 11; call run('E02BFF', 2, 'IXLOC(1) = 0, but it must name an interval')
  case (11); knots(6) = 0; call run('E02DBF', 1, 'LAMDA(6) = 0.0 follows LAMDA(5) = 4.0')
  case (12); x(2) = 5; call run('E02DBF', 3, 'X(2) = 5.0, but it must lie in')
  case (13); room = 4; call run('E02DBF', 4, 'NPOINT = 4, but it must be at least M + (PX - 7)*(PY - 7) = 5')
  case (14); p = 9; call run('E02DBF', 4, 'NC = 16, but it must equal')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02BFF'); call e02bff(mode, p, knots, f, 1, 0, x, ixloc, m, found, ld, iwrk, room, ifail)
    case default; call e02dbf(m, p, 8, x, x, found, knots, knots, iwrk, room, a, 16, ifail)
    end select
    call end_case(ifail, untouched([found]) .neqv. has_results)
  end subroutine run
end program many_point_errors
