! Each error exit of the routines for Chebyshev series, as a change to a valid call.
program series_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: a(9) = 1, xmin = 0, xmax = 1, x(9) = 0.5d0, found(9) = fence
  integer :: np1 = 3, ia1 = 2, la = 5, stride = 2, room = 7, m = 9, ifail, number
  logical :: zeroed = .false.

  call start_case(number, ifail)
  select case (number)
  case (1); np1 = 0; call run('E02AKF', 1, 'NP1 = 0, but it must be at least 1')
  case (2); ia1 = 0; call run('E02AKF', 1, 'IA1 = 0, but it must be at least 1')
  case (3); la = 4; call run('E02AKF', 1, 'LA = 4, but it must be at least 5')
  case (4); np1 = huge(m); ia1 = huge(m); la = huge(m); call run('E02AKF', 1, 'LA = ')
  case (5); xmin = 1; call run('E02AKF', 1, 'XMIN = 1.0 and XMAX = 1.0')
  case (6); xmax = nan(); call run('E02AKF', 1, 'XMAX = NaN')
  case (7); x = 1 + 2*eps; call run('E02AKF', 2, 'X = 1.0000000000000002, but it must lie in [XMIN, XMAX]')
  case (8); x = nan(); call run('E02AKF', 2, 'X = NaN')
  case (9); x = 1 + 6*eps; zeroed = .true.; call run('E02AEF', 1, 'XCAP = 1.0000000000000007')
  case (10); x = nan(); zeroed = .true.; call run('E02AEF', 1, 'XCAP = NaN')
  case (11); np1 = 0; x = 2; call run('E02AEF', 2, 'NPLUS1 = 0')
  case (12); np1 = 1; call run('E02AFF', 1, 'NPLUS1 = 1, but it must be at least 2')
  case (13); np1 = -1; call run('E02AHF', 1, 'NP1 = -1')
  case (14); xmax = -1; call run('E02AHF', 1, 'XMAX = -1.0')
  case (15); la = 4; call run('E02AHF', 1, 'LA = 4')
  case (16); stride = -1; call run('E02AHF', 1, 'IADIF1 = -1')
  case (17); room = 4; call run('E02AHF', 1, 'LADIF = 4, but it must be at least 5')
  case (18); np1 = 0; call run('E02AJF', 1, 'NP1 = 0')
  case (19); xmin = -infinity(); call run('E02AJF', 1, 'XMIN = -inf')
  case (20); ia1 = 0; call run('E02AJF', 1, 'IA1 = 0')
  case (21); stride = 0; call run('E02AJF', 1, 'IAINT1 = 0')
  case (22); room = 6; call run('E02AJF', 1, 'LAINT = 6, but it must be at least 7')
  case (23); m = -1; call run('NAGSHIM_CHEB_EVAL', 1, 'M = -1')
  case (24); la = 4; call run('NAGSHIM_CHEB_EVAL', 1, 'LA = 4')
  case (25); x(3) = nan(); call run('NAGSHIM_CHEB_EVAL', 2, 'X(3) = NaN')
  case (26); x(9) = -1; call run('NAGSHIM_CHEB_EVAL', 2, 'X(9) = -1.0')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02AKF'); call e02akf(np1, xmin, xmax, a, ia1, la, x(1), found(1), ifail)
    case ('E02AEF'); call e02aef(np1, a, x(1), found(1), ifail)
    case ('E02AFF'); call e02aff(np1, a, found, ifail)
    case ('E02AHF'); call e02ahf(np1, xmin, xmax, a, ia1, la, found(1), found(2), stride, room, ifail)
    case ('E02AJF'); call e02ajf(np1, xmin, xmax, a, ia1, la, 0d0, found, stride, room, ifail)
    case default; call nagshim_cheb_eval(np1, xmin, xmax, a, ia1, la, m, x, found, ifail)
    end select
    call end_case(ifail, found(1) == merge(0d0, fence, zeroed) .and. untouched(found(2:)))
  end subroutine run
end program series_errors
