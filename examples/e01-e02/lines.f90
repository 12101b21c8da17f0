! Fits a polynomial in x and y to data on four lines of constant y, and evaluates it between them.
program lines
  use nag_library, only: e02caf, e02cbf, wp => nag_wp
  implicit none
  integer, parameter :: n = 4, each = 8, k = 3, l = 2, na = (k + 1)*(l + 1)
  real(wp), parameter :: y(n) = [0, 1, 2, 4], xmin(n) = 0, xmax(n) = 7, no_factor(1) = 0
  real(wp) :: x(each, n), f(each, n), w(each, n), a(na), work(k + 1), value(1)
  integer :: i, ifail, m(n), s

  do s = 1, n
    x(:, s) = [(i, i=0, each - 1)]
    f(:, s) = x(:, s)**3 + x(:, s)*y(s)**2
  end do
  m = each
  w = 1

  ifail = 0
  call e02caf(m, n, k, l, x, y, f, w, each*n, a, na, xmin, xmax, no_factor, 1, no_factor, 1, work, k + 1, ifail)
  call e02cbf(1, 1, k, l, [2.5_wp], xmin(1), xmax(1), 3.0_wp, y(1), y(n), value, a, na, work, k + 1, ifail)
  write (*, '(a,f8.3,a,f8.3)') 'At (2.5, 3):', value, '; the truth is', 2.5_wp**3 + 2.5_wp*9
end program lines
