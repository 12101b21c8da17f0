! Each error exit of the monotone pieces, as a change to a valid call.
program monotone_errors
  use harness
  use nag_library
  implicit none
  ! The data are the line f = x.
  real(wp) :: x(5) = [1, 2, 3, 4, 5], f(5) = [1, 2, 3, 4, 5], d(5) = 1, at(2) = 2
  real(wp) :: found(70) = fence, expected(70) = fence
  integer :: n = 5, m = 2, ifail, number

  call start_case(number, ifail)
  select case (number)
  case (1); n = 1; call run('E01BEF', 1, 'N = 1, but it must be at least 2')
  case (2); x(5) = nan(); call run('E01BEF', 2, 'X(5) = NaN')
  case (3); n = 1; call run('E01BFF', 1, 'N = 1')
  case (4); x(2) = 1; m = 0; call run('E01BFF', 2, 'X(2) = 1.0 follows')
  case (5); m = 0; call run('E01BFF', 3, 'M = 0')
  case (6); at = [2, 7]; expected(:2) = at; call run('E01BFF', 4, 'PX(2) = 7.0 is outside [X(1), X(N)] = [1.0, 5.0]')
  case (7); n = 0; call run('E01BGF', 1, 'N = 0')
  case (8); x(5) = 0; call run('E01BGF', 2, 'X(5) = 0.0 follows')
  case (9); m = -1; call run('E01BGF', 3, 'M = -1')
  case (10); at = [-3, 2]; expected(:4) = [-3, 2, 1, 1]; call run('E01BGF', 4, 'PX(1) = -3.0')
  case (11); at(1) = nan(); expected(:4) = [nan(), 2d0, nan(), 1d0]; call run('E01BGF', 4, 'PX(1) = NaN')
  case (12); n = 1; call run('E01BHF', 1, 'N = 1')
  case (13); x(2) = 3; call run('E01BHF', 2, 'X(3) = 3.0 follows')
  case (14); at = [0, 6]; expected(1) = 18; call run('E01BHF', 3, 'A = 0.0 is outside')
  case (15); at(2) = nan(); expected(1) = nan(); call run('E01BHF', 3, 'B = NaN')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E01BEF'); call e01bef(n, x, f, found, ifail)
    case ('E01BFF'); call e01bff(n, x, f, d, m, at, found, ifail)
    case ('E01BGF'); call e01bgf(n, x, f, d, m, at, found, found(3), ifail)
    case default; call e01bhf(n, x, f, d, at(1), at(2), found(1), ifail)
    end select
    call end_case(ifail, all(found == expected .or. (is_nan(found) .and. is_nan(expected))))
  end subroutine run
end program monotone_errors
