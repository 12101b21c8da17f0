! Each error exit of E01BAF, as a change to a valid call.
program spline_errors
  use harness
  use nag_library
  implicit none
  ! The data are the line f = x.
  real(wp) :: x(5) = [1, 2, 3, 4, 5], f(5) = [1, 2, 3, 4, 5]
  real(wp) :: found(70) = fence, expected(70) = fence
  integer :: n = 5, lck = 9, lwrk = 46, ifail, number

  call start_case(number, ifail)
  select case (number)
  case (1); n = 3; call run('E01BAF', 1, 'M = 3, but it must be at least 4')
  case (2); lck = 8; call run('E01BAF', 1, 'LCK = 8, but it must be at least M + 4 = 9')
  case (3); lwrk = 45; call run('E01BAF', 1, 'LWRK = 45, but it must be at least 6*M + 16 = 46')
  case (4); n = huge(n); lck = n; lwrk = n; call run('E01BAF', 1, 'LCK = ')
  case (5); x(3) = 2; call run('E01BAF', 2, 'X(3) = 2.0 follows X(2) = 2.0, but X must be strictly increasing')
  case (6); x(1) = -infinity(); call run('E01BAF', 2, 'X(1) = -inf')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    call e01baf(n, x, f, found, found(10), lck, found(20), lwrk, ifail)
    call end_case(ifail, all(found == expected .or. (is_nan(found) .and. is_nan(expected))))
  end subroutine run
end program spline_errors
