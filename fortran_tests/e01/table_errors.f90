! Each error exit of E01ABF, as a change to a valid call.
program table_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: y(9) = [0, 1, 0, 1, 0, 1, 0, 1, 0], p = 0
  real(wp) :: found(400) = fence
  integer :: degree = 2, ifail, number

  call start_case(number, ifail)
  select case (number)
  case (1); p = -1.5; call run('E01ABF', 1, 'P = -1.5, but it must lie in [-1, 1]')
  case (2); p = 1.5; call run('E01ABF', 2, 'P = 1.5')
  case (3); degree = 0; call run('E01ABF', 3, 'N = 0, but it must be at least 1')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    call e01abf(degree, p, y, found, 4, 5, ifail)
    call end_case(ifail, untouched(found))
  end subroutine run
end program table_errors
