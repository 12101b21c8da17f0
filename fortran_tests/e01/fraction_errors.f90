! Each error exit of the continued fractions, as a change to a valid call.
program fraction_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(4) = [0, 1, 2, 3], f(4) = [1, 2, 5, 3], at = 0.5
  real(wp) :: found(6, 5) = fence
  integer :: m = 4, iwrk(99) = 7, counts(2), ifail, number
  logical :: has_results = .false.

  call start_case(number, ifail)
  select case (number)
  case (1); m = 0; call run('E01RAF', 1, 'N = 0')
  case (2); x(4) = 1; call run('E01RAF', 2, 'X(2) = X(4) = 1.0')
  case (3); x = x*1d-310; call run('E01RAF', 2, 'too close together')
  case (4); m = 3; f = [1, 1, 2, 0]; call run('E01RAF', 3, 'F(2) = 1.0, but the continued fraction cannot be extended')
  case (5); f(2) = nan(); call run('E01RAF', 3, 'F(2) = NaN')
  case (6); m = 3; f = 1; at = 0; call run('E01RBF', 1, 'X = 0.0, which is at or very near a pole')
  case (7); at = infinity(); call run('E01RBF', 1, 'X = inf, but it must be finite')
  case (8); m = 0; call run('E01RBF', 1, 'M = 0')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E01RAF'); call e01raf(m, x, f, counts(1), found, found(1, 2), iwrk, ifail)
    case default; call e01rbf(m, f, x, at, found(1, 1), ifail)
    end select
    call end_case(ifail, untouched([found]) .neqv. has_results)
  end subroutine run
end program fraction_errors
