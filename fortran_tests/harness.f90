! What the Fortran test programs share. build.rs compiles it; tests/linked runs the programs.
module harness
  use, intrinsic :: ieee_arithmetic
  implicit none
  private
  public :: wp, int64, eps, pi, fence, fenced, nan, infinity, is_nan, sites
  public :: start, finish, check, check_near, check_fences, untouched, chebyshev_points
  public :: start_case, expect, end_case

  integer, parameter :: wp = kind(1d0), int64 = selected_int_kind(18), error_unit = 0
  real(wp), parameter :: eps = epsilon(1d0)/2, pi = 3.14159265358979324d0
  ! The value of guard cells, and of outputs before a call.
  real(wp), parameter :: fence = -7.77d77
  ! The x, y and f of the published examples of E02DDF and of the scattered interpolants.
  real(wp), parameter :: sites(3, 30) = reshape([ &
    11.16d0, 1.24d0, 22.15d0, 12.85d0, 3.06d0, 22.11d0, 19.85d0, 10.72d0, 7.97d0, &
    19.72d0, 1.39d0, 16.83d0, 15.91d0, 7.74d0, 15.30d0, 0.00d0, 20.00d0, 34.60d0, &
    20.87d0, 20.00d0, 5.74d0, 3.45d0, 12.78d0, 41.24d0, 14.26d0, 17.87d0, 10.74d0, &
    17.43d0, 3.46d0, 18.60d0, 22.80d0, 12.39d0, 5.47d0, 7.58d0, 1.98d0, 29.87d0, &
    25.00d0, 11.87d0, 4.40d0, 0.00d0, 0.00d0, 58.20d0, 9.66d0, 20.00d0, 4.73d0, &
    5.22d0, 14.66d0, 40.36d0, 17.25d0, 19.57d0, 6.43d0, 25.00d0, 3.87d0, 8.74d0, &
    12.13d0, 10.79d0, 13.71d0, 22.23d0, 6.21d0, 10.25d0, 11.52d0, 8.53d0, 15.74d0, &
    15.20d0, 0.00d0, 21.60d0, 7.54d0, 10.69d0, 19.31d0, 17.32d0, 13.78d0, 12.11d0, &
    2.14d0, 15.03d0, 53.10d0, 0.51d0, 8.37d0, 49.43d0, 22.69d0, 19.63d0, 3.25d0, &
    5.47d0, 17.13d0, 28.63d0, 21.67d0, 14.36d0, 5.52d0, 3.31d0, 0.33d0, 44.08d0], [3, 30])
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
