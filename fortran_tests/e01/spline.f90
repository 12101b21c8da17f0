! E01BAF: the published example, between guard cells.
program spline_test
  use harness
  use nag_library
  implicit none
  integer :: ifail = 0

  call start()
  call interpolation()
  call finish()

contains

  function values(lamda, c, x)
    real(wp), intent(in) :: lamda(:), c(:), x(:)
    real(wp) :: values(size(x))
    integer :: i

    do i = 1, size(x)
      call e02bbf(size(lamda), lamda, c, x(i), values(i), ifail)
    end do
  end function values

  subroutine interpolation()
    real(wp), parameter :: x(7) = [0d0, 0.2d0, 0.4d0, 0.6d0, 0.75d0, 0.9d0, 1d0], wide(4) = [-3, -1, 1, 3]*5d307
    real(wp), allocatable :: lamda(:), c(:), wrk(:)

    call fenced(lamda, 11)
    call fenced(c, 11)
    call fenced(wrk, 58)
    call e01baf(7, x, exp(x), lamda(1), c(1), 11, wrk(1), 58, ifail)
    call check_near(lamda(1:11), [0d0, 0d0, 0d0, 0d0, x(3:5), 1d0, 1d0, 1d0, 1d0], 0d0, 'knots of E01BAF')
    call check_near(c(1:7), [1d0, 1.1336d0, 1.3726d0, 1.7827d0, 2.1744d0, 2.4918d0, 2.7183d0], 5d-5, 'E01BAF')
    call check_near(values(lamda(1:11), c(1:7), (x(:6) + x(2:))/2), &
      [1.1052d0, 1.3498d0, 1.6487d0, 1.9640d0, 2.2819d0, 2.5857d0], 5d-5, 'between its points')
    call check_fences(lamda, 'LAMDA')
    call check_fences(c, 'C')
    call check_fences(wrk, 'WRK')
    call e01baf(4, wide, [0d0, 1d0, 8d0, 27d0], lamda(1), c(1), 11, wrk(1), 58, ifail)
    call check_near(values(lamda(1:8), c(1:4), [0d0, wide(4)]), [3.375d0, 27d0], 1d-14, 'one very wide cubic')
  end subroutine interpolation
end program spline_test
