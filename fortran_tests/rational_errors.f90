! Each error exit of E02BFF, E02DBF, the rational functions and the linear systems, as a change to a valid call.
program rational_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(4) = [0, 1, 2, 3], f(4) = [1, 2, 5, 3], knots(9) = [0, 0, 0, 0, 4, 4, 4, 4, 4], a(6, 6) = 1, at = 0.5
  real(wp) :: found(6, 5) = fence, relerr = 0
  integer :: m = 4, n = 2, p = 8, mode = 0, ld = 6, room = 99, ixloc(4) = 0, iwrk(99) = 7, counts(2), ifail, number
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
  case (15); m = 0; call run('E01RAF', 1, 'N = 0')
  case (16); x(4) = 1; call run('E01RAF', 2, 'X(2) = X(4) = 1.0')
  case (17); x = x*1d-310; call run('E01RAF', 2, 'too close together')
  case (18); m = 3; f = [1, 1, 2, 0]; call run('E01RAF', 3, 'F(2) = 1.0, but the continued fraction cannot be extended')
  case (19); f(2) = nan(); call run('E01RAF', 3, 'F(2) = NaN')
  case (20); m = 3; f = 1; at = 0; call run('E01RBF', 1, 'X = 0.0, which is at or very near a pole')
  case (21); at = infinity(); call run('E01RBF', 1, 'X = inf, but it must be finite')
  case (22); m = 0; call run('E01RBF', 1, 'M = 0')
  case (23); n = 0; call run('E02RAF', 1, 'IB = 0')
  case (24); m = 2; call run('E02RAF', 1, 'IC = 2, but it must be at least IA + IB - 1 = 3')
  case (25); room = 13; call run('E02RAF', 1, 'JW = 13, but it must be at least IB*(2*IB + 3) = 14')
  case (26); f(1) = nan(); call run('E02RAF', 1, 'C(1) = NaN')
  case (27); f = [1, 0, 1, 0]; call run('E02RAF', 2, 'degenerate')
  case (28); f(2:3) = [1d-200, 1d200]; call run('E02RAF', 2, 'overflows')
  case (29); at = 0; call run('E02RBF', 1, 'X = 0.0, which is at or very near a pole')
  case (30); m = 0; call run('E02RBF', 2, 'IA = 0')
  case (31); n = 1; call run('E02RBF', 2, 'B(1) = 0.0')
  case (32); n = 1; has_results = .true.; call run('E02GAF', 1, 'not the only one.')
  case (33); has_results = .true.; call run('E02GAF', 1, 'A has rank 1, with 2 unknowns')
  case (34); a = 1d-200; f = 1d200; call run('E02GAF', 2, 'overflows')
  case (35); n = 0; call run('E02GAF', 3, 'NPLUS2 = 2')
  case (36); m = 1; call run('E02GAF', 3, 'M = 1, but it must be at least NPLUS2 - 2 = 2')
  case (37); ld = 5; call run('E02GAF', 3, 'LDA = 5, but it must be at least M + 2 = 6')
  case (38); a(3, 2) = nan(); call run('E02GAF', 3, 'A(3, 2) = NaN')
  case (39); has_results = .true.; call run('E02GCF', 1, 'A has rank 1')
  case (40); a = 1d-200; f = 1d200; call run('E02GCF', 2, 'overflows')
  case (41); n = 0; call run('E02GCF', 3, 'N = 0')
  case (42); m = 1; call run('E02GCF', 3, 'M = 1, but it must be at least N = 2')
  case (43); room = 4; call run('E02GCF', 3, 'SDA = 4')
  case (44); ld = 4; call run('E02GCF', 3, 'LDA = 4')
  case (45); f(4) = infinity(); call run('E02GCF', 3, 'B(4) = inf')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02BFF'); call e02bff(mode, p, knots, f, 1, 0, x, ixloc, m, found, ld, iwrk, room, ifail)
    case ('E02DBF'); call e02dbf(m, p, 8, x, x, found, knots, knots, iwrk, room, a, 16, ifail)
    case ('E01RAF'); call e01raf(m, x, f, counts(1), found, found(1, 2), iwrk, ifail)
    case ('E01RBF'); call e01rbf(m, f, x, at, found(1, 1), ifail)
    case ('E02RAF'); call e02raf(2, n, f, m, found, found(1, 2), found(1, 3), room, ifail)
    case ('E02RBF'); call e02rbf(f, m, x, n, at, found(1, 1), ifail)
    case ('E02GAF'); call e02gaf(m, a, ld, f, n + 2, 0d0, found, found(1, 2), counts(1), counts(2), iwrk, ifail)
    case default; call e02gcf(m, n, room, ld, a, f, 0d0, relerr, found, found(1, 2), counts(1), counts(2), ifail)
    end select
    call end_case(ifail, untouched([found]) .neqv. has_results)
  end subroutine run
end program rational_errors
