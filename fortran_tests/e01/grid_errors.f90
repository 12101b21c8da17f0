! Each error exit of E01DAF, as a change to a valid call.
program grid_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(5) = [1, 2, 3, 4, 5], y(5) = [1, 2, 3, 4, 5], f(25), found(500) = fence
  integer :: mx = 5, my = 5, i, nx, ny, ifail, number

  call start_case(number, ifail)
  f = [(sin(1d0*i*i), i=1, 25)]
  select case (number)
  case (1); mx = 3; call run('E01DAF', 1, 'MX = 3, but it must be at least 4')
  case (2); my = -1; call run('E01DAF', 1, 'MY = -1')
  case (3); mx = huge(i); my = mx; call run('E01DAF', 1, 'MX*MY = ')
  case (4); x(2) = 1; call run('E01DAF', 2, 'X(2) = 1.0 follows X(1) = 1.0')
  case (5); y(5) = nan(); call run('E01DAF', 2, 'Y(5) = NaN')
  case (6); x(5) = infinity(); call run('E01DAF', 2, 'X(5) = inf, but it must be finite')
  case (7)
    x = [-1d300, -1d-300, 0d0, 1d-300, 1d300]; y = x
    f = reshape(spread(x, 1, 5) + spread(y, 2, 5), [25])
    call run('E01DAF', 3, 'too close together')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    call e01daf(mx, my, x, y, f, nx, ny, found, found(10), found(20), found(50), ifail)
    call end_case(ifail, code == 3 .or. untouched(found))
  end subroutine run
end program grid_errors
