! Each error exit of E02BEF, as a change to a valid call.
program smoothing_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(9) = [1, 2, 3, 4, 5, 6, 7, 8, 9], y(9) = [0, 1, 0, 1, 0, 1, 0, 1, 0], w(9) = 1, s = 0.01d0
  real(wp) :: found(400) = fence
  integer :: m = 9, nest = 13, lwrk = 285, n, iwrk(13), ifail, number
  character :: how = 'C'

  call start_case(number, ifail)
  select case (number)
  case (1); how = 'X'; call run('E02BEF', 1, 'START = ''X'', but it must be ''C'' or ''W''')
  case (2); m = 3; call run('E02BEF', 1, 'M = 3, but it must be at least 4')
  case (3); s = -1; call run('E02BEF', 1, 'S = -1.0, but it must be at least 0')
  case (4); s = nan(); call run('E02BEF', 1, 'S = NaN')
  case (5); nest = 7; call run('E02BEF', 1, 'NEST = 7, but it must be at least 8')
  case (6); s = 1d-17; nest = 12; call run('E02BEF', 1, 'it must be at least M + 4 = 13')
  case (7); lwrk = 284; call run('E02BEF', 1, 'LWRK = 284, but it must be at least 4*M + 16*NEST + 41 = 285')
  case (8); nest = huge(m); lwrk = nest; call run('E02BEF', 1, 'LWRK = ')
  case (9); w(2) = 0; call run('E02BEF', 2, 'W(2) = 0.0, but it must be positive')
  case (10); x(4) = 3; call run('E02BEF', 3, 'X(4) = 3.0 follows X(3) = 3.0')
  case (11); nest = 10; call run('E02BEF', 4, 'More knots are needed than NEST = 10')
  case (12); y(3) = nan(); call run('E02BEF', 5, 'Y(3) = NaN, but it must be finite')
  case (13); y = y*1d20; call run('E02BEF', 5, 'No smoothing parameter was found')
  case (14); s = 0; y(3) = nan(); call run('E02BEF', 5, 'Y(3) = NaN, but it must be finite')
  case (15); s = 0; x(:2) = [0d0, 1d-200]; y = y*1d150; call run('E02BEF', 5, 'as the spline overflows. Scale Y down')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    call e02bef(how, m, x, y, w, s, nest, n, found, found(20), found(40), found(50), lwrk, iwrk, ifail)
    ! Only a spline that misses its target is returned.
    call end_case(ifail, untouched(found) .neqv. (code >= 4))
  end subroutine run
end program smoothing_errors
