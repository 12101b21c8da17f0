! E01AAF and E01ABF: the published examples, between guard cells.
program tables_test
  use harness
  use nag_library
  implicit none
  real(wp), parameter :: table(6) = [0d0, -0.53d0, -1d0, -0.46d0, 2d0, 11.09d0]
  real(wp), allocatable :: c(:)
  integer :: ifail

  call start()
  call aitken_and_everett()
  call finish()

contains

  subroutine aitken_and_everett()
    real(wp), parameter :: at(6) = [-1d0, -0.5d0, 0d0, 0.5d0, 1d0, 1.5d0]
    real(wp) :: a(6), b(6)

    a = at
    b = table
    call fenced(c, 15)
    call e01aaf(a, b, c(1), 6, 15, 5, 0.28d0)
    call check_fences(c, 'C of E01AAF')
    call check_near(c(1:15), [ &
      -1.35680d0, -1.28000d0, -0.39253d0, 1.28000d0, 5.67808d0, -1.23699d0, -0.60467d0, 0.01434d0, 1.38680d0, &
      -0.88289d0, -0.88662d0, -0.74722d0, -0.88125d0, -0.91274d0, -0.83591d0], 5.1d-6, 'E01AAF')
    call check_near(a, at - 0.28d0, 0d0, 'A on exit')
    a = table
    call fenced(c, 7)
    ifail = 0
    call e01abf(3, 0.56d0, a, c(1), 6, 7, ifail)
    call check_fences(c, 'G')
    call check_near(c(1:7), [-1d0, -0.46d0, 1.01d0, 1.92d0, -0.04d0, 3.8d0, -0.8359089799168d0], 1d-13, 'E01ABF')
  end subroutine aitken_and_everett
end program tables_test
