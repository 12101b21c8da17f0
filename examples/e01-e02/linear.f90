! Fits a straight line to the values of 1 + 2t, of which one is wild. The L1 fit ignores it; the minimax fit does not.
program linear
  use nag_library, only: e02gaf, e02gcf, wp => nag_wp
  implicit none
  integer, parameter :: m = 7, n = 2
  real(wp), parameter :: t(m) = [0, 1, 2, 3, 4, 5, 6], y(m) = [1, 3, 5, 7, 29, 11, 13]
  real(wp) :: rows(m + 2, n + 2), columns(n + 3, m + 1), b(m), x(n + 2), norm, relerr
  integer :: ifail, irank, iter, iwork(m)

  ! Each equation is a row. IFAIL = 1 on exit only warns that another solution is as good.
  rows(:m, 1) = 1
  rows(:m, 2) = t
  b = y
  ifail = 1
  call e02gaf(m, rows, m + 2, b, n + 2, 0.0_wp, x, norm, irank, iter, iwork, ifail)
  if (ifail > 1 .or. ifail < 0) error stop 'E02GAF failed'
  write (*, '(a,2f7.2,a,f7.2)') 'L1:     ', x(:n), '; sum of residuals', norm

  ! Each equation is a column.
  columns(1, :m) = 1
  columns(2, :m) = t
  b = y
  relerr = 0
  ifail = 1
  call e02gcf(m, n, m + 1, n + 3, columns, b, 0.0_wp, relerr, x, norm, irank, iter, ifail)
  if (ifail > 1 .or. ifail < 0) error stop 'E02GCF failed'
  write (*, '(a,2f7.2,a,f7.2)') 'Minimax:', x(:n), '; largest residual', norm
end program linear
