! Each error exit of the L1 and minimax solutions, as a change to a valid call.
program linear_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: f(4) = [1, 2, 5, 3], a(6, 6) = 1
  real(wp) :: found(6, 5) = fence, relerr = 0
  integer :: m = 4, n = 2, ld = 6, room = 99, iwrk(99) = 7, counts(2), ifail, number
  logical :: has_results = .false.

  call start_case(number, ifail)
  select case (number)
  case (1); n = 1; has_results = .true.; call run('E02GAF', 1, 'not the only one.')
  case (2); has_results = .true.; call run('E02GAF', 1, 'A has rank 1, with 2 unknowns')
  case (3); a = 1d-200; f = 1d200; call run('E02GAF', 2, 'overflows')
  case (4); n = 0; call run('E02GAF', 3, 'NPLUS2 = 2')
  case (5); m = 1; call run('E02GAF', 3, 'M = 1, but it must be at least NPLUS2 - 2 = 2')
  case (6); ld = 5; call run('E02GAF', 3, 'LDA = 5, but it must be at least M + 2 = 6')
  case (7); a(3, 2) = nan(); call run('E02GAF', 3, 'A(3, 2) = NaN')
  case (8); has_results = .true.; call run('E02GCF', 1, 'A has rank 1')
  case (9); a = 1d-200; f = 1d200; call run('E02GCF', 2, 'overflows')
  case (10); n = 0; call run('E02GCF', 3, 'N = 0')
  case (11); m = 1; call run('E02GCF', 3, 'M = 1, but it must be at least N = 2')
  case (12); room = 4; call run('E02GCF', 3, 'SDA = 4')
  case (13); ld = 4; call run('E02GCF', 3, 'LDA = 4')
  case (14); f(4) = infinity(); call run('E02GCF', 3, 'B(4) = inf')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02GAF'); call e02gaf(m, a, ld, f, n + 2, 0d0, found, found(1, 2), counts(1), counts(2), iwrk, ifail)
    case default; call e02gcf(m, n, room, ld, a, f, 0d0, relerr, found, found(1, 2), counts(1), counts(2), ifail)
    end select
    call end_case(ifail, untouched([found]) .neqv. has_results)
  end subroutine run
end program linear_errors
