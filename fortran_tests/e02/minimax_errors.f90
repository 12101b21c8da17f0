! Each error exit of E02ALF, as a change to a valid call.
program minimax_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(9) = [1, 2, 3, 4, 5, 6, 7, 8, 9], y(9) = [0, 1, 0, 1, 0, 1, 0, 1, 0]
  real(wp) :: found(400) = fence
  integer :: m = 9, degree = 2, ifail, number

  call start_case(number, ifail)
  select case (number)
  case (1); m = 0; call run('E02ALF', 1, 'N = 0, but it must be at least 1')
  case (2); degree = -1; call run('E02ALF', 2, 'M = -1, but it must be at least 0')
  case (3); degree = 8; call run('E02ALF', 2, 'M = 8, but it must be below both 100 and N - 1 = 8')
  case (4); x(2) = 0; call run('E02ALF', 3, 'X(2) = 0.0 follows')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    call e02alf(m, x, y, degree, found, found(20), ifail)
    call end_case(ifail, untouched(found))
  end subroutine run
end program minimax_errors
