! Each error exit and warning of the spline and monotone routines, as a change to a valid call.
program piecewise_errors
  use harness
  use nag_library
  implicit none
  ! The data are the line f = x.
  real(wp) :: x(5) = [1, 2, 3, 4, 5], f(5) = [1, 2, 3, 4, 5], d(5) = 1, at(2) = 2, lamda(9) = [0, 0, 0, 0, 1, 3, 3, 3, 3]
  real(wp) :: found(70) = fence, expected(70) = fence
  integer :: n = 5, m = 2, lck = 9, lwrk = 46, ncap7 = 9, ifail, number

  call start_case(number, ifail)
  select case (number)
  case (1); n = 3; call run('E01BAF', 1, 'M = 3, but it must be at least 4')
  case (2); lck = 8; call run('E01BAF', 1, 'LCK = 8, but it must be at least M + 4 = 9')
  case (3); lwrk = 45; call run('E01BAF', 1, 'LWRK = 45, but it must be at least 6*M + 16 = 46')
  case (4); n = huge(n); lck = n; lwrk = n; call run('E01BAF', 1, 'LCK = ')
  case (5); x(3) = 2; call run('E01BAF', 2, 'X(3) = 2.0 follows X(2) = 2.0, but X must be strictly increasing')
  case (6); x(1) = -infinity(); call run('E01BAF', 2, 'X(1) = -inf')
  case (7); at = 3.5; expected(1) = 0; call run('E02BBF', 1, 'X = 3.5, but it must lie in [LAMDA(4), LAMDA(NCAP7-3)]')
  case (8); at = nan(); expected(1) = 0; call run('E02BBF', 1, 'X = NaN')
  case (9); lamda = 2; expected(1) = 0; call run('E02BBF', 1, 'LAMDA(4) = 2.0 and LAMDA(NCAP7-3) = 2.0')
  case (10); ncap7 = 7; call run('E02BBF', 2, 'NCAP7 = 7, but it must be at least 8')
  case (11); ncap7 = -9; call run('E02BCF', 1, 'NCAP7 = -9')
  case (12); at = -1; call run('E02BCF', 2, 'X = -1.0')
  case (13); lamda = 2; call run('E02BCF', 2, 'LAMDA(4) = 2.0')
  case (14); ncap7 = 7; call run('E02BDF', 1, 'NCAP7 = 7')
  case (15); lamda = 2; call run('E02BDF', 2, 'LAMDA(4) = 2.0')
  case (16); lamda(5) = 4; call run('E02BDF', 2, 'LAMDA(6) = 3.0 follows LAMDA(5) = 4.0')
  case (17); lamda(1) = -1; call run('E02BDF', 2, 'LAMDA(1) = -1.0 and LAMDA(4) = 0.0')
  case (18); lamda(9) = 4; call run('E02BDF', 2, 'LAMDA(9) = 4.0 and LAMDA(6) = 3.0')
  case (19); n = 1; call run('E01BEF', 1, 'N = 1, but it must be at least 2')
  case (20); x(5) = nan(); call run('E01BEF', 2, 'X(5) = NaN')
  case (21); n = 1; call run('E01BFF', 1, 'N = 1')
  case (22); x(2) = 1; m = 0; call run('E01BFF', 2, 'X(2) = 1.0 follows')
  case (23); m = 0; call run('E01BFF', 3, 'M = 0')
  case (24); at = [2, 7]; expected(:2) = at; call run('E01BFF', 4, 'PX(2) = 7.0 is outside [X(1), X(N)] = [1.0, 5.0]')
  case (25); n = 0; call run('E01BGF', 1, 'N = 0')
  case (26); x(5) = 0; call run('E01BGF', 2, 'X(5) = 0.0 follows')
  case (27); m = -1; call run('E01BGF', 3, 'M = -1')
  case (28); at = [-3, 2]; expected(:4) = [-3, 2, 1, 1]; call run('E01BGF', 4, 'PX(1) = -3.0')
  case (29); at(1) = nan(); expected(:4) = [nan(), 2d0, nan(), 1d0]; call run('E01BGF', 4, 'PX(1) = NaN')
  case (30); n = 1; call run('E01BHF', 1, 'N = 1')
  case (31); x(2) = 3; call run('E01BHF', 2, 'X(3) = 3.0 follows')
  case (32); at = [0, 6]; expected(1) = 18; call run('E01BHF', 3, 'A = 0.0 is outside')
  case (33); at(2) = nan(); expected(1) = nan(); call run('E01BHF', 3, 'B = NaN')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E01BAF'); call e01baf(n, x, f, found, found(10), lck, found(20), lwrk, ifail)
    case ('E02BBF'); call e02bbf(ncap7, lamda, f, at(1), found(1), ifail)
    case ('E02BCF'); call e02bcf(ncap7, lamda, f, at(1), 1, found, ifail)
    case ('E02BDF'); call e02bdf(ncap7, lamda, f, found(1), ifail)
    case ('E01BEF'); call e01bef(n, x, f, found, ifail)
    case ('E01BFF'); call e01bff(n, x, f, d, m, at, found, ifail)
    case ('E01BGF'); call e01bgf(n, x, f, d, m, at, found, found(3), ifail)
    case default; call e01bhf(n, x, f, d, at(1), at(2), found(1), ifail)
    end select
    call end_case(ifail, all(found == expected .or. (is_nan(found) .and. is_nan(expected))))
  end subroutine run
end program piecewise_errors
