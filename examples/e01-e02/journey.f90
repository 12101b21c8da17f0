! Interpolates a table of exp(x), then evaluates, differentiates and integrates the result.
! One polynomial serves for a short table. For a long one E01AEF reports that it cannot
! (IFAIL = 5), and a cubic spline takes over.
program journey
  use nag_library, only: e01aef, e01baf, e02ahf, e02ajf, e02akf, e02bcf, e02bdf, wp => nag_wp
  implicit none
  real(wp), parameter :: xmin = 0, xmax = 1, at = 0.3_wp

  write (*, '(a)') ' Points  Method         f(0.3)    df/dx(0.3)   Integral'
  call analyse(12)
  call analyse(300)
  write (*, '(9x,a,3f12.7)') 'exact     ', exp(at), exp(at), exp(xmax) - exp(xmin)

contains

  subroutine analyse(m)
    integer, intent(in) :: m
    real(wp) :: x(m), a(m), wrk(8*m + 7)
    integer :: i, ifail, ip(m), iwrk(2*m + 2)

    x = [(xmin + (xmax - xmin)*i/(m - 1), i=0, m - 1)]
    ip = 0
    ifail = 1   ! return silently, since we have an answer to failure
    call e01aef(m, xmin, xmax, x, exp(x), ip, m, 0, 0, a, wrk, size(wrk), iwrk, size(iwrk), ifail)
    select case (ifail)
    case (0)
      write (*, '(i7,2x,a,3f12.7)') m, 'polynomial', from_series(a)
    case (4, 5)
      write (*, '(i7,2x,a,3f12.7,a,i0,a)') m, 'spline    ', from_spline(x, exp(x)), '  (IFAIL was ', ifail, ')'
    case default
      error stop 'E01AEF refused its arguments'
    end select
  end subroutine analyse

  ! The value and slope at the point, and the integral over the interval.
  function from_series(a) result(results)
    real(wp), intent(in) :: a(:)
    real(wp) :: results(3), derivative(size(a)), integral(size(a) + 1), value_at_xmin
    integer :: ifail, n

    n = size(a)
    ifail = 0   ! stop with a message on any error
    call e02akf(n, xmin, xmax, a, 1, n, at, results(1), ifail)
    call e02ahf(n, xmin, xmax, a, 1, n, value_at_xmin, derivative, 1, n, ifail)
    call e02akf(n, xmin, xmax, derivative, 1, n, at, results(2), ifail)
    call e02ajf(n, xmin, xmax, a, 1, n, 0.0_wp, integral, 1, n + 1, ifail)
    call e02akf(n + 1, xmin, xmax, integral, 1, n + 1, xmax, results(3), ifail)
  end function from_series

  function from_spline(x, y) result(results)
    real(wp), intent(in) :: x(:), y(:)
    real(wp) :: results(3), lamda(size(x) + 4), c(size(x) + 4), wrk(6*size(x) + 16), s(4)
    integer :: ifail

    ifail = 0
    call e01baf(size(x), x, y, lamda, c, size(c), wrk, size(wrk), ifail)
    call e02bcf(size(lamda), lamda, c, at, 1, s, ifail)
    results(1:2) = s(1:2)
    call e02bdf(size(lamda), lamda, c, results(3), ifail)
  end function from_spline
end program journey
