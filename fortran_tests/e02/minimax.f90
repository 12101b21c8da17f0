! E02ACF and E02ALF: the published examples, between guard cells.
program minimax_test
  use harness
  use nag_library
  implicit none
  real(wp), allocatable :: c(:)
  integer :: ifail

  call start()
  call minimax()
  call finish()

contains

  subroutine minimax()
    real(wp), parameter :: expected(6) = [0.9999989085d0, 1.0000807532d0, 0.4990869034d0, 0.1704217803d0, &
      0.0347837283d0, 0.0139086634d0]
    real(wp) :: at(21), again(6), ref, ref_again
    integer :: i

    at = [(i/20d0, i=0, 20)]
    call fenced(c, 6)
    ifail = 0
    call nagf_fit_dim1_minimax_polynomial(21, at, exp(at), 5, c(1), ref, ifail)
    call check_fences(c, 'A')
    call check_near(c(1:6), expected, 6d-11, 'E02ALF')
    call check_near([ref], [1.0915041d-6], 1d-13, 'REF')
    call e02acf(at, exp(at), 21, again, 6, ref_again)
    call check(all(again == c(1:6)) .and. ref_again == ref, 'E02ACF')
  end subroutine minimax
end program minimax_test
