! E01AEF through the module, with workspaces of the least size between guard cells.
program test_e01aef
  use harness
  use nag_library
  implicit none
  real(wp), parameter :: x4(4) = [2, 4, 5, 6], y7(7) = [1, 2, -1, 1, 2, 4, -2]
  real(wp), parameter :: a7(7) = [1168, -586, 59, 365, -360, 285, -91]/128d0
  integer, parameter :: ip4(4) = [0, 1, 0, 2]
  real(wp), allocatable :: a(:), indices(:), residuals(:)
  integer :: code, iterations

  call start()
  call known_answers()
  call every_small_size()
  call extreme_scales()
  call workspace_layout()
  call iteration_counts()
  call overlapping_arguments()
  call settings_of_the_caller()
  call finish()

contains

  subroutine solve(xmin, xmax, x, y, ip, itmin, itmax)
    real(wp), intent(in) :: xmin, xmax, x(:), y(:)
    integer, intent(in) :: ip(:), itmin, itmax
    real(wp), allocatable :: out(:), wrk(:)
    integer :: iwrk(0:2*size(x) + 3), lwrk, m, n, p

    m = size(x)
    n = size(y)
    p = maxval(ip)
    lwrk = 7*n + 5*p + m + 7
    call fenced(out, n)
    call fenced(wrk, lwrk)
    iwrk = -777
    code = 1
    call e01aef(m, xmin, xmax, x, y, ip, n, itmin, itmax, out(1), wrk(1), lwrk, iwrk(1), 2*m + 2, code)
    call check_fences(out, 'A')
    call check_fences(wrk, 'WRK')
    call check(iwrk(0) == -777 .and. iwrk(2*m + 3) == -777, 'guard cells of IWRK')
    a = out(1:n)
    indices = wrk(1:p + 1)
    residuals = wrk(p + 2:p + 1 + n)
    iterations = iwrk(1)
  end subroutine solve

  subroutine solves_to(xmin, xmax, x, y, ip, expected, tolerance, label)
    real(wp), intent(in) :: xmin, xmax, x(:), y(:), expected(:), tolerance
    integer, intent(in) :: ip(:)
    character(*), intent(in) :: label

    call solve(xmin, xmax, x, y, ip, 0, 0)
    call check(code == 0, 'IFAIL of '//label)
    call check_near(a, expected, tolerance, label)
  end subroutine solves_to

  subroutine known_answers()
    integer :: i

    call solves_to(2d0, 6d0, x4, y7, ip4, a7, 0d0, 'the published example')
    call check(all(indices == 0) .and. all(residuals == 0), 'its residuals vanish')
    call solves_to(2d0, 6d0, x4([4, 1, 3, 2]), y7([5, 6, 7, 1, 4, 2, 3]), ip4([4, 1, 3, 2]), a7, 0d0, 'shuffled')
    call solves_to(0d0, 1d0, [0.3d0], [3.5d0], [0], [7d0], 0d0, 'one condition')
    call solves_to(0d0, 1d0, [0d0, 1d0], [0d0, 1d0, 0d0, 0d0], [1, 1], [4, -1, -2, 1]/32d0, 0d0, 'a cubic')
    call solves_to(1d0, 3d0, [1d0, 2d0, 3d0], [1d0, 4d0, 9d0], [0, 0, 0], [9d0, 4d0, 0.5d0], 0d0, 'x**2')
    call solves_to(2d0, 6d0, x4, 0*y7, ip4, 0*a7, 0d0, 'zero data')
    call solves_to(-1d0, 1d0, [(cos(i*pi/21), i=0, 21)], [(1d0, 0d0, i=0, 21)], [(1, i=0, 21)], &
      [2d0, (0d0, i=1, 43)], 0d0, 'a constant with slopes')
    call solve(2d0, 4d0, [2d0, 3d0, 4d0], [10d0, 1d0, 13d0, 2d0, 15d0, 2.5d0], [1, 1, 1], 0, 0)
    call check_near([sum(a*cos([(i, i=0, 5)]*acos(-0.7d0))) - a(1)/2], [10.81177375d0], 1d-14, 'q(2.3)')
  end subroutine known_answers

  ! Every number of spare SIMD lanes, on T_1 + T_2, with a slope at every other point.
  subroutine every_small_size()
    real(wp), allocatable :: x(:), y(:)
    integer :: i, m

    allocate (x(0))
    do m = 3, 19
      x = chebyshev_points(m, -1d0, 1d0)
      y = [(x(i) + 2*x(i)**2 - 1, i=1, m)]
      call solves_to(-1d0, 1d0, x, y, [(0, i=1, m)], [0d0, 1d0, 1d0, (0d0, i=4, m)], 8*eps, 'values')
      y = pack([(y(i), 1 + 4*x(i), i=1, m)], [(i > 0, mod(i, 2) == 0, i=1, m)])
      call solve(-1d0, 1d0, x, y, [(1 - mod(i, 2), i=1, m)], 0, 0)
      call check(code == 0, 'IFAIL with slopes')
      call check_near(a(:3), [0d0, 1d0, 1d0], 1d-11, 'with slopes')
    end do
  end subroutine every_small_size

  subroutine extreme_scales()
    real(wp), parameter :: wide = 1.7d308, narrow = 1d-300

    call solves_to(2d0, 6d0, x4, y7*1d250, ip4, a7*1d250, 1d236, 'data of 1e250')
    call solves_to(2d0, 6d0, x4, y7*1d-250, ip4, a7*1d-250, 1d-264, 'data of 1e-250')
    call solves_to(-wide, wide, [-wide, 0d0, wide], [1d0, 4d0, 9d0], [0, 0, 0], [9d0, 4d0, 0.5d0], 0d0, 'wide')
    call solves_to(0d0, narrow, [0d0, narrow], [0d0, 1/narrow, 0d0, 0d0], [1, 1], [4, -1, -2, 1]/32d0, eps, 'narrow')
    call solves_to(-1d0, 3d0, [1d-200, 2d-200], [1d-200, 2d-200], [0, 0], [2d0, 2d0], 4*eps, 'close points')
  end subroutine extreme_scales

  ! After one iteration the residuals are large enough to recompute in plain arithmetic.
  subroutine workspace_layout()
    real(wp), parameter :: h = 5
    real(wp) :: y(24), d(25), expected(24), s
    integer :: i, j, k

    y = [(sin(1d0*i*i)/h**mod(i - 1, 12), i=1, 24)]
    call solve(0d0, 2*h, [2*h, 0d0], y, [11, 11], 0, 1)
    call check(code == 4 .and. iterations == 1, 'IFAIL = 4 after one iteration')
    d = [a, 0d0]
    s = 0
    do k = 0, 11
      s = max(s, sum(abs(d)))
      expected(k + 1) = y(k + 1) - (sum(d) - d(1)/2)/h**k
      expected(k + 13) = y(k + 13) - (sum(d*[((-1)**j, j=0, 24)]) - d(1)/2)/h**k
      call check_near(residuals([k + 1, k + 13]), expected([k + 1, k + 13]), 1d-11*s/h**k, 'residuals in x')
      call check_near([indices(k + 1)], [norm2(residuals([k + 1, k + 13]))/sqrt(2d0)*h**k/s/(8*eps)], &
        1d-6*indices(k + 1), 'an index')
      d = [(sum([(2*i*d(i + 1), i=j + 1, 24, 2)]), j=0, 24)]
    end do
    call check(indices(12) > 1d8, 'the last residuals are far above the tolerance')
  end subroutine workspace_layout

  subroutine iteration_counts()
    real(wp) :: x(6)

    x = chebyshev_points(6, 0d0, 1d0)
    call solve(0d0, 1d0, x, exp(x), spread(0, 1, 6), -3, -3)
    call check(code == 0 .and. iterations == 3, 'two more iterations by default')
    call solve(0d0, 1d0, x, exp(x), spread(0, 1, 6), 50, 0)
    call check(code == 0 .and. iterations == 10, 'ten at most by default')
    call solve(0d0, 1d0, x, exp(x), spread(0, 1, 6), huge(0), huge(0))
    call check(code == 0 .and. iterations == huge(0), 'idle iterations are only counted')
  end subroutine iteration_counts

  subroutine overlapping_arguments()
    real(wp), target :: shared(70), wrk(70)
    real(wp), pointer :: alias(:)
    integer :: iwrk(10)

    alias => shared
    shared(:7) = y7
    call nagf_interp_dim1_cheb(4, 2d0, 6d0, x4, shared, ip4, 7, 0, 0, alias, wrk, 70, iwrk, 10, code)
    call check_near(shared(:7), a7, 0d0, 'A in the place of Y')
    shared(:7) = y7
    call nagf_interp_1d_cheb(4, 2d0, 6d0, x4, shared, ip4, 7, 0, 0, wrk, alias, 70, iwrk, 10, code)
    call check_near([wrk(:7), shared(:10)], [a7, spread(0d0, 1, 10)], 0d0, 'WRK in the place of Y')
  end subroutine overlapping_arguments

  subroutine settings_of_the_caller()
    use, intrinsic :: ieee_arithmetic
    type(ieee_round_type) :: mode
    real(wp) :: x(9), y(9), nearest_a(9)

    x = chebyshev_points(9, 0d0, 1d0)
    y = exp(x)
    call solve(0d0, 1d0, x, y, spread(0, 1, 9), 0, 0)
    nearest_a = a
    call ieee_set_rounding_mode(ieee_up)
    call solve(0d0, 1d0, x, y, spread(0, 1, 9), 0, 0)
    call ieee_get_rounding_mode(mode)
    call ieee_set_rounding_mode(ieee_nearest)
    call check(all(a == nearest_a) .and. mode == ieee_up, 'the rounding mode is neither used nor changed')
  end subroutine settings_of_the_caller
end program test_e01aef
