! Each error exit of the Pade approximants, as a change to a valid call.
program pade_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(4) = [0, 1, 2, 3], f(4) = [1, 2, 5, 3], at = 0.5
  real(wp) :: found(6, 5) = fence
  integer :: m = 4, n = 2, room = 99, ifail, number
  logical :: has_results = .false.

  call start_case(number, ifail)
  select case (number)
  case (1); n = 0; call run('E02RAF', 1, 'IB = 0')
  case (2); m = 2; call run('E02RAF', 1, 'IC = 2, but it must be at least IA + IB - 1 = 3')
  case (3); room = 13; call run('E02RAF', 1, 'JW = 13, but it must be at least IB*(2*IB + 3) = 14')
  case (4); f(1) = nan(); call run('E02RAF', 1, 'C(1) = NaN')
  case (5); f = [1, 0, 1, 0]; call run('E02RAF', 2, 'degenerate')
  case (6); f(2:3) = [1d-200, 1d200]; call run('E02RAF', 2, 'overflows')
  case (7); at = 0; call run('E02RBF', 1, 'X = 0.0, which is at or very near a pole')
  case (8); m = 0; call run('E02RBF', 2, 'IA = 0')
  case (9); n = 1; call run('E02RBF', 2, 'B(1) = 0.0')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02RAF'); call e02raf(2, n, f, m, found, found(1, 2), found(1, 3), room, ifail)
    case default; call e02rbf(f, m, x, n, at, found(1, 1), ifail)
    end select
    call end_case(ifail, untouched([found]) .neqv. has_results)
  end subroutine run
end program pade_errors
