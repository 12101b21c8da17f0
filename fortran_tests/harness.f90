! What the Fortran test programs share. build.rs compiles it; tests/linked runs the programs.
module harness
  use, intrinsic :: ieee_arithmetic
  implicit none
  private
  public :: wp, int64, eps, pi, fence, fenced, nan, infinity, is_nan
  public :: start, finish, check, check_near, check_fences, untouched, chebyshev_points
  public :: start_case, expect, end_case

  integer, parameter :: wp = kind(1d0), int64 = selected_int_kind(18), error_unit = 0
  real(wp), parameter :: eps = epsilon(1d0)/2, pi = 3.14159265358979324d0
  ! The value of guard cells, and of outputs before a call.
  real(wp), parameter :: fence = -7.77d77
  integer :: passed = 0, failed = 0

contains

  ! Turns on the traps of -ffpe-trap=invalid,zero,overflow, for compilers without that option.
  subroutine start()
    use, intrinsic :: iso_c_binding, only: c_int
    interface
      integer(c_int) function feenableexcept(exceptions) bind(c)
        import
        integer(c_int), value :: exceptions
      end function feenableexcept
    end interface
    ! The bits of x86.
    integer(c_int), parameter :: invalid_zero_overflow = 1 + 4 + 8
    integer(c_int) :: previous

    previous = feenableexcept(invalid_zero_overflow)
  end subroutine start

  subroutine finish()
    write (*, '(i0,a,i0,a)') passed, ' checks held, ', failed, ' did not'
    if (failed > 0 .or. passed == 0) error stop 1
  end subroutine finish

  subroutine check(condition, label)
    logical, intent(in) :: condition
    character(*), intent(in) :: label

    if (condition) then
      passed = passed + 1
    else
      failed = failed + 1
      write (error_unit, '(2a)') 'FAILED: ', label
    end if
  end subroutine check

  subroutine check_near(computed, expected, tolerance, label)
    real(wp), intent(in) :: computed(:), expected(:), tolerance
    character(*), intent(in) :: label
    logical :: near

    near = size(computed) == size(expected) .and. .not. any(is_nan(computed))
    if (near) near = all(abs(computed - expected) <= tolerance)
    call check(near, label)
    if (.not. near) write (error_unit, *) computed(:min(12, size(computed)))
  end subroutine check_near

  ! Allocates array(1:n) between two guard cells. Pass it to a routine as array(1).
  subroutine fenced(array, n)
    real(wp), allocatable, intent(out) :: array(:)
    integer, intent(in) :: n

    allocate (array(0:n + 1), source=fence)
  end subroutine fenced

  subroutine check_fences(array, label)
    real(wp), intent(in) :: array(:)
    character(*), intent(in) :: label

    call check(untouched([array(1), array(size(array))]), 'guard cells of '//label)
  end subroutine check_fences

  logical function untouched(array)
    real(wp), intent(in) :: array(:)

    untouched = all(array == fence)
  end function untouched

  real(wp) function nan()
    nan = transfer(int(z'7FF8000000000000', int64), 1d0)
  end function nan

  real(wp) function infinity()
    infinity = transfer(int(z'7FF0000000000000', int64), 1d0)
  end function infinity

  elemental logical function is_nan(x)
    real(wp), intent(in) :: x

    is_nan = ieee_is_nan(x)
  end function is_nan

  function chebyshev_points(m, xmin, xmax) result(x)
    integer, intent(in) :: m
    real(wp), intent(in) :: xmin, xmax
    real(wp) :: x(m)
    integer :: i

    x = [(xmin + (xmax - xmin)*(1 - cos(pi*(i - 0.5d0)/m))/2, i=1, m)]
  end function chebyshev_points

  ! A program of error exits makes one bad call a run, since a hard failure ends it.
  ! Standard input gives the number of the case and the IFAIL to enter with.
  subroutine start_case(number, ifail)
    integer, intent(out) :: number, ifail

    call start()
    read (*, *) number, ifail
  end subroutine start_case

  ! Announces what the next call must report. tests/linked/errors.rs holds the output to it.
  subroutine expect(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    write (*, '(2a,i0,2a)') routine, '|', code, '|', text
  end subroutine expect

  subroutine end_case(ifail, outputs_are_right)
    integer, intent(in) :: ifail
    logical, intent(in) :: outputs_are_right

    write (*, '(a,i0,1x,l1)') 'returned ', ifail, outputs_are_right
  end subroutine end_case
end module harness
