! Each error exit of the routines for one point or the integral of a spline, as a change to a valid call.
program spline_errors
  use harness
  use nag_library
  implicit none
  ! The data are the line f = x.
  real(wp) :: f(5) = [1, 2, 3, 4, 5], at(2) = 2, lamda(9) = [0, 0, 0, 0, 1, 3, 3, 3, 3]
  real(wp) :: found(70) = fence, expected(70) = fence
  integer :: ncap7 = 9, ifail, number

  call start_case(number, ifail)
  select case (number)
  case (1); at = 3.5; expected(1) = 0; call run('E02BBF', 1, 'X = 3.5, but it must lie in [LAMDA(4), LAMDA(NCAP7-3)]')
  case (2); at = nan(); expected(1) = 0; call run('E02BBF', 1, 'X = NaN')
  case (3); lamda = 2; expected(1) = 0; call run('E02BBF', 1, 'LAMDA(4) = 2.0 and LAMDA(NCAP7-3) = 2.0')
  case (4); ncap7 = 7; call run('E02BBF', 2, 'NCAP7 = 7, but it must be at least 8')
  case (5); ncap7 = -9; call run('E02BCF', 1, 'NCAP7 = -9')
  case (6); at = -1; call run('E02BCF', 2, 'X = -1.0')
  case (7); lamda = 2; call run('E02BCF', 2, 'LAMDA(4) = 2.0')
  case (8); ncap7 = 7; call run('E02BDF', 1, 'NCAP7 = 7')
  case (9); lamda = 2; call run('E02BDF', 2, 'LAMDA(4) = 2.0')
  case (10); lamda(5) = 4; call run('E02BDF', 2, 'LAMDA(6) = 3.0 follows LAMDA(5) = 4.0')
  case (11); lamda(1) = -1; call run('E02BDF', 2, 'LAMDA(1) = -1.0 and LAMDA(4) = 0.0')
  case (12); lamda(9) = 4; call run('E02BDF', 2, 'LAMDA(9) = 4.0 and LAMDA(6) = 3.0')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02BBF'); call e02bbf(ncap7, lamda, f, at(1), found(1), ifail)
    case ('E02BCF'); call e02bcf(ncap7, lamda, f, at(1), 1, found, ifail)
    case default; call e02bdf(ncap7, lamda, f, found(1), ifail)
    end select
    call end_case(ifail, all(found == expected .or. (is_nan(found) .and. is_nan(expected))))
  end subroutine run
end program spline_errors
