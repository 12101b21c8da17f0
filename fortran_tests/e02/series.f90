! E02AEF, E02AFF, E02AHF, E02AJF, E02AKF and NAGSHIM_CHEB_EVAL.
program test_series
  use harness
  use nag_library
  implicit none
  real(wp), parameter :: a7(7) = [2.53213d0, 1.13032d0, 0.27150d0, 0.04434d0, 0.00547d0, 0.00054d0, 0.00004d0]
  real(wp), parameter :: xmin = -0.5d0, xmax = 2.5d0, x4(4) = [-0.5d0, 0.5d0, 1.5d0, 2.5d0]
  real(wp), parameter :: derivative(7) = [1.6880533d0, 0.7534933d0, 0.18096d0, 0.0294933d0, 0.0036d0, 0.00032d0, 0d0]
  real(wp), parameter :: integral(8) = [2.6945526d0, 1.6954725d0, 0.4072425d0, 0.0665075d0, 0.0082125d0, &
    0.0008145d0, 0.0000675d0, 0.0000043d0]
  ! Set once: each success leaves 0, and any failure then stops the program.
  integer :: ifail = 0

  call start()
  call published_values()
  call published_transform()
  call calculus_between_guard_cells()
  call one_term()
  call many_points()
  call extreme_intervals()
  call finish()

contains

  function values(a, x)
    real(wp), intent(in) :: a(:), x(:)
    real(wp) :: values(size(x))
    integer :: i

    do i = 1, size(x)
      call e02akf(size(a), xmin, xmax, a, 1, size(a), x(i), values(i), ifail)
    end do
  end function values

  subroutine published_values()
    real(wp), parameter :: a(5) = [2d0, 0.5d0, 0.25d0, 0.125d0, 0.0625d0]
    real(wp) :: p(11)
    integer :: i

    call check_near(values(a7, x4), [0.3679d0, 0.7165d0, 1.3956d0, 2.7183d0], 5d-5, 'E02AKF')
    do i = 1, 11
      call e02aef(5, a, (i - 6)/5d0, p(i), ifail)
    end do
    call check_near(p, [0.6875d0, 0.6613d0, 0.6943d0, 0.7433d0, 0.7843d0, 0.8125d0, 0.8423d0, 0.9073d0, &
      1.0603d0, 1.3733d0, 1.9375d0], 4*eps, 'E02AEF')
    call nagf_fit_1dcheb_eval(5, a, -1 - 4*eps, p(1), ifail)
    call nagf_fit_dim1_cheb_eval(5, a, 1 + 4*eps, p(2), ifail)
    call check_near(p(:2), [0.6875d0, 1.9375d0], 0d0, 'E02AEF at the limits of its tolerance')
  end subroutine published_values

  subroutine published_transform()
    real(wp), parameter :: f(11) = [2.7182d0, 2.5884d0, 2.2456d0, 1.7999d0, 1.3620d0, 1d0, 0.7341d0, 0.5555d0, &
      0.4452d0, 0.3863d0, 0.3678d0]
    real(wp), allocatable :: a(:)
    integer :: n, r

    call fenced(a, 11)
    call e02aff(11, f, a(1), ifail)
    call check_near(a(1:11), [2.532d0, 1.1303095d0, 0.2714893d0, 0.0443462d0, 0.0055004d0, 0.00054d0, 0.0000307d0, &
      -0.0000006d0, -0.0000004d0, 0.0000049d0, -0.00002d0], 5d-8, 'E02AFF')
    call e02aff(2, [5d0, 1d0], a(1), ifail)
    call check_near(a(1:2), [6d0, 2d0], 0d0, 'E02AFF on two points')
    do n = 2, 300, 37
      call fenced(a, n + 1)
      call e02aff(n + 1, [(1d308*(-1)**r, r=0, n)], a(1), ifail)
      call check_near(a(1:n + 1), [(0d0, r=1, n), 1d308], 1d294, 'E02AFF of a huge T_n')
      call check_fences(a, 'E02AFF')
    end do
  end subroutine published_transform

  subroutine calculus_between_guard_cells()
    real(wp) :: given(3, 7), found(2, 0:8), second(7), at_xmin, ends(2)

    given = nan()
    given(2, :) = a7
    found = fence
    call e02ahf(7, xmin, xmax, given(2, 1), 3, 19, at_xmin, found(1, 1), 2, 13, ifail)
    call check_near([found(1, 1:7), at_xmin], [derivative, 0.367875d0], 5d-8, 'E02AHF')
    call check(untouched([found(2, :), found(1, [0, 8])]), 'between the strides of ADIF')
    call check_near(values(found(1, 1:7), x4), [0.2453d0, 0.4777d0, 0.9304d0, 1.8119d0], 5d-5, 'first derivative')
    call e02ahf(6, xmin, xmax, found(1, 1), 2, 11, at_xmin, second, 1, 7, ifail)
    call check_near(values(second(:5), x4), [0.1637d0, 0.3185d0, 0.6203d0, 1.2056d0], 5d-5, 'second derivative')

    call e02ajf(7, xmin, xmax, given(2, 1), 3, 19, 0d0, found(1, 1), 2, 15, ifail)
    call check_near(found(1, 1:8), integral, 5.1d-8, 'E02AJF')
    call check(untouched([found(2, :), found(1, 0)]), 'between the strides of AINTC')
    ends = values(found(1, 1:8), [0d0, 2d0])
    call check_near([ends(2) - ends(1)], [2.1515d0], 5d-5, 'the published integral')
  end subroutine calculus_between_guard_cells

  subroutine one_term()
    real(wp) :: found(2), at_xmin

    call check_near(values([3d0], x4), [1.5d0, 1.5d0, 1.5d0, 1.5d0], 0d0, 'a constant')
    call e02ahf(1, xmin, xmax, [3d0], 9, 1, at_xmin, found, 9, 1, ifail)
    call check_near([found(1), at_xmin], [0d0, 1.5d0], 0d0, 'its derivative')
    call e02ajf(1, xmin, xmax, [3d0], 9, 1, 1d0, found, 1, 2, ifail)
    call check_near(values(found, x4), 1 + 1.5d0*(x4 - xmin), 8*eps, 'its integral')
  end subroutine one_term

  subroutine many_points()
    real(wp), allocatable :: found(:)
    real(wp) :: given(2, 7), x(40)
    integer :: m

    given = nan()
    given(1, :) = a7
    x = [xmin, xmax, chebyshev_points(38, xmin, xmax)]
    do m = 0, 40
      call fenced(found, m)
      call nagshim_cheb_eval(7, xmin, xmax, given, 2, 13, m, x, found(1), ifail)
      call check_near(found(1:m), values(a7, x(:m)), 12*eps, 'NAGSHIM_CHEB_EVAL')
      call check_fences(found, 'NAGSHIM_CHEB_EVAL')
    end do
  end subroutine many_points

  subroutine extreme_intervals()
    real(wp), parameter :: reaches(2) = [1.7d308, 2d0**(-1022)]
    real(wp) :: found(4), at_xmin, h
    integer :: i

    do i = 1, 2
      h = reaches(i)
      call e02akf(3, -h, h, [9d0, 4d0, 0.5d0], 1, 3, h/2, found(1), ifail)
      call nagshim_cheb_eval(3, -h, h, [9d0, 4d0, 0.5d0], 1, 3, 3, [-h, 0d0, h], found(2), ifail)
      call check_near(found, [6.25d0, 1d0, 4d0, 9d0], 16*eps, 'values on an extreme interval')
      call e02ahf(2, -h, h, [0d0, h/4], 1, 2, at_xmin, found, 1, 2, ifail)
      call check_near(found(:2), [0.5d0, 0d0], eps, 'a derivative on one')
      call e02ajf(1, -h, h, [0.5d0], 1, 1, 0d0, found, 1, 2, ifail)
      call check_near(found(:2)/h, [0.5d0, 0.25d0], eps, 'an integral on one')
    end do
  end subroutine extreme_intervals
end program test_series
