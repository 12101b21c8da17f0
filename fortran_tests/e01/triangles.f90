! Interpolation on a triangulation: the published examples, between guard cells, and TRIANG's layout.
program test_triangles
  use harness
  use nag_library
  implicit none
  real(wp), allocatable :: grads(:), pf(:)
  integer :: i, triang(0:211), ifail = 0

  call start()
  call linear()
  call smooth()
  call many_points()
  call finish()

contains

  subroutine linear()
    integer, parameter :: order(30) = [14, 6, 26, 25, 30, 8, 16, 28, 23, 12, 15, 1, 21, 19, 2, 9, 22, 5, 17, 24, 10, 4, &
      3, 7, 29, 20, 27, 11, 13, 18]
    real(wp) :: x(30), y(30), f(30)
    integer :: hull(10), ends(0:30)

    x = sites(1, order)
    y = sites(2, order)
    f = sites(3, order)
    triang = -777
    call e01eaf(30, x, y, triang(1), ifail)
    ends = [0, triang(181:210)]
    call check(all(triang(:11) == [-777, 17, 5, 3, 2, 0, 1, 3, 4, 8, 11, 0]) .and. triang(211) == -777, 'the first lists')
    call check(all(ends([1, 2, 3, 30]) == [5, 11, 18, 165]) .and. all(triang(165:180) == 0), 'their ends')
    hull(1) = 1
    do i = 2, 10
      hull(i) = triang(ends(hull(i - 1) - 1) + 1)
    end do
    call check(all(hull == [1, 17, 22, 30, 29, 27, 24, 11, 2, 1]), 'the boundary')

    call fenced(pf, 5)
    call e01ebf(5, 30, x, y, f, triang(1), [2.05d0, 3.75d0, 5d0, 8.54d0, 9.14d0], [1.775d0, 3.25d0, 5d0, 2.05d0, 4.45d0], &
      pf(1), ifail)
    call check_near(pf(1:5), [48.2100d0, 41.4195d0, 36.1613d0, 28.2458d0, 24.4543d0], 5.1d-5, 'E01EBF')
    call check_fences(pf, 'PF')
    ifail = 1
    call e01ebf(3, 30, x, y, f, triang(1), [-1d300, nan(), 0d0], [1d0, 1d0, 10d0], pf(1), ifail)
    call check(ifail == 4 .and. pf(1) == f(1) .and. is_nan(pf(2)) .and. abs(pf(3) - 46.4d0) < 1d-13, 'outside, and on the hull')
    ifail = 0
  end subroutine linear

  subroutine smooth()
    real(wp) :: x(30), y(30), f(30), table(7, 6), value
    integer :: j

    x = sites(1, :)
    y = sites(2, :)
    f = sites(3, :)
    call fenced(grads, 60)
    call e01saf(30, x, y, f, triang(1), grads(1), ifail)
    call check_near(grads(1:6), [-1.1404d0, 1.1024d0, -0.4357d0, -0.4120d0, -1.1617d0, -0.1997d0], 5.1d-5, 'GRADS')
    call check_fences(grads, 'GRADS')
    do j = 1, 6
      do i = 1, 7
        call e01sbf(30, x, y, f, triang(1), grads(1), 3d0*i, 20 - 3d0*j, table(i, j), ifail)
      end do
    end do
    call check_near(reshape(table, [42]), [ &
      41.25d0, 27.62d0, 18.03d0, 12.29d0, 11.68d0, 9.09d0, 5.37d0, 47.61d0, 36.66d0, 22.87d0, 14.02d0, 13.44d0, 11.20d0, 6.46d0, &
      38.55d0, 25.25d0, 16.72d0, 13.83d0, 13.08d0, 10.71d0, 6.88d0, 37.90d0, 23.97d0, 16.79d0, 16.43d0, 15.46d0, 13.02d0, 9.30d0, &
      40.49d0, 29.26d0, 22.51d0, 20.72d0, 19.30d0, 16.72d0, 12.87d0, 43.52d0, 33.91d0, 26.59d0, 22.23d0, 21.15d0, 18.67d0, &
      14.88d0], 5.1d-3, 'E01SBF')
    ifail = 1
    call e01sbf(30, x, y, f, triang(1), grads(1), -2d0, -3d0, value, ifail)
    call check(ifail == 3 .and. abs(value - (f(14) - 2*grads(27) - 3*grads(28))) < 1d-13, 'the tangent plane at a corner')
    ifail = 0
  end subroutine smooth

  ! Enough for E01EBF to sort them, on a grid in map coordinates. The results overwrite PX.
  subroutine many_points()
    integer, parameter :: n = 900
    real(wp) :: x(n), y(n), px(n), py(n), expected(n)
    integer :: lists(7*n)

    x = [(5d5 + 0.1d0*mod(i, 30), i=1, n)]
    y = [(6d6 + 0.1d0*floor((i - 1)/30d0), i=1, n)]
    px = [(5d5 + 2.8d0*sin(1d0*i)**2, i=1, n)]
    py = [(6d6 + 2.8d0*sin(1d0*i*i)**2, i=1, n)]
    expected = (px - 5d5) - 2*(py - 6d6)
    call e01eaf(n, x, y, lists, ifail)
    call check(lists(7*n) == 6*n - 116 - 6, 'every node of a straight hull is on it')
    call overwrite(x, y, lists, px, py)
    call check_near(px, expected, 1d-14, 'a plane')
  end subroutine many_points

  subroutine overwrite(x, y, lists, px, py)
    real(wp) :: x(:), y(:), py(:)
    real(wp), target, contiguous :: px(:)
    integer :: lists(:)
    real(wp), pointer, contiguous :: same(:)

    same => px
    call e01ebf(size(px), size(x), x, y, (x - 5d5) - 2*(y - 6d6), lists, px, py, same, ifail)
  end subroutine overwrite
end program test_triangles
