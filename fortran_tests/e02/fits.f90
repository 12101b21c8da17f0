! E02ADF and E02AGF on their published examples.
program test_fits
  use harness
  use nag_library
  implicit none
  integer :: ifail = 0

  call start()
  call unconstrained()
  call constrained()
  call finish()

contains

  subroutine unconstrained()
    real(wp), parameter :: x(11) = [10, 21, 31, 39, 49, 58, 65, 71, 78, 84, 90]/10d0
    real(wp), parameter :: y(11) = [104, 79, 47, 25, 12, 22, 51, 92, 161, 245, 353]/10d0
    real(wp), parameter :: w(11) = [10, 10, 10, 10, 10, 8, 8, 7, 5, 3, 2]/10d0
    real(wp), allocatable :: work1(:), work2(:), s(:)
    real(wp) :: a(6, 5), fitted(11)
    integer :: i

    a = fence
    call fenced(work1, 33)
    call fenced(work2, 8)
    call fenced(s, 4)
    call e02adf(11, 4, 6, x, y, w, work1(1), work2(1), a, s(1), ifail)
    call check_near([(a(i, :i), i=1, 4)], [12.1740d0, 12.2954d0, 0.2740d0, 20.7345d0, 6.2016d0, 8.1876d0, &
      24.1429d0, 9.4065d0, 10.8400d0, 3.0589d0], 5d-5, 'E02ADF')
    call check_near(s(1:4), [4.065933d0, 4.283966d0, 1.686481d0, 0.068226d0], 5d-7, 'its S')
    call check(untouched([(a(i, i + 1:), i=1, 4), a(5:, :)]), 'the rest of A')
    call check_fences(work1, 'WORK1')
    call check_fences(work2, 'WORK2')
    call check_fences(s, 'S')
    do i = 1, 11
      call e02akf(4, x(1), x(11), a(4, 1), 6, 19, x(i), fitted(i), ifail)
    end do
    call check_near(fitted, [10.4461d0, 7.7977d0, 4.7025d0, 2.5533d0, 1.2390d0, 2.2425d0, 5.0116d0, 9.0982d0, &
      16.2123d0, 24.6048d0, 35.3769d0], 5d-5, 'a row of A by its stride')

    call e02adf(11, 4, 6, x*1d300, y*1d-250, w*1d250, work1(1), work2(1), a, s(1), ifail)
    call check_near([a(4, 4)*1d250, s(4)], [3.0589d0, 0.068226d0], 5d-5, 'extreme scales')
    call e02adf(3, 3, 6, [1d0, 2d0, 3d0], [1d0, 4d0, 9d0], w, work1(1), work2(1), a, s(1), ifail)
    call check_near([a(3, :3), s(3)], [9d0, 4d0, 0.5d0, 0d0], 32*eps, 'no degree of freedom')
  end subroutine unconstrained

  subroutine constrained()
    real(wp), parameter :: x(5) = [0.5d0, 1d0, 2d0, 2.5d0, 3d0], y(5) = [0.03d0, -0.75d0, -1d0, -0.1d0, 1.75d0]
    real(wp), parameter :: xf(2) = [0, 4], yf(3) = [1, -2, 9]
    real(wp), allocatable :: wrk(:), s(:)
    real(wp) :: a(5, 5), first(7)
    integer :: iwrk(6), np1

    a = fence
    call fenced(wrk, 49)
    call fenced(s, 5)
    call e02agf(5, 5, 5, 0d0, 4d0, x, y, spread(1d0, 1, 5), 2, xf, yf, 3, [1, 0], a, s(1), np1, wrk(1), 49, iwrk, 6, ifail)
    call check(np1 == 4, 'NP1')
    call check_near(a(4, :4), [3.998032d0, 3.499508d0, 3.000984d0, 0.500492d0], 5d-7, 'E02AGF, degree 3')
    call check_near(a(5, :), [3.9980d0, 3.4995d0, 3.0010d0, 0.5005d0, -1.957d-5], 5d-5, 'E02AGF, degree 4')
    call check_near(s(4:5), [2.55d-3, 2.94d-3], 5d-6, 'its S')
    call check_near(wrk(39:43), y - [0.0310d0, -0.7508d0, -1.0020d0, -0.0961d0, 1.7478d0], 5d-5, 'its residuals')
    call check(untouched([a(:3, :), a(4, 5), s(:3)]), 'the rest of A and S')
    call check_fences(wrk, 'WRK')
    call check_fences(s, 'S')

    first = [a(5, :), s(5), wrk(39)]
    call fenced(wrk, 49)
    call e02agf(6, 5, 5, 0d0, 4d0, [x, 3.5d0], [y, nan()], [-1d0, 1d0, -1d0, 1d0, 1d0, 0d0], 2, xf, yf, 3, [1, 0], &
      a, s(1), np1, wrk(1), 49, iwrk, 6, ifail)
    call check_near([a(5, :), s(5), wrk(42), wrk(47)], [first, 0d0], 1d-14, 'signs of weights, and a dropped NaN')
  end subroutine constrained
end program test_fits
