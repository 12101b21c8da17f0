! Arrays that do not start at a multiple of 8 bytes, as in a COMMON block that begins with an INTEGER.
program misaligned
  use harness
  use nag_library
  use, intrinsic :: iso_c_binding
  implicit none
  character(kind=c_char), target :: bytes(8*200)
  real(wp), pointer, contiguous :: odd(:)
  real(wp) :: usual(150), x(6) = [1, 2, 3, 5, 8, 9]
  integer :: first

  call start()
  first = 1 + int(modulo(4 - transfer(c_loc(bytes), 0_c_intptr_t), 8_c_intptr_t))
  call c_f_pointer(c_loc(bytes(first)), odd, [150])
  call check(mod(transfer(c_loc(odd), 0_c_intptr_t), 8_c_intptr_t) == 4, 'the array is not aligned')
  call work_in(usual)
  call work_in(odd)
  call check(all(odd == usual) .and. abs(usual(40) - 64) < 1d-12, 'the same results as when it is aligned')
  call finish()

contains

  ! Inputs, outputs, workspace, scalars and a stride.
  subroutine work_in(a)
    real(wp), intent(out) :: a(150)
    integer :: ifail

    a = 0
    a(1:6) = x
    a(7:12) = x**3
    a(13:14) = [4d0, 0.5d0]
    ifail = 0
    call e01baf(6, a(1), a(7), a(20), a(30), 10, a(60), 52, ifail)
    call e02bbf(10, a(20), a(30), a(13), a(40), ifail)
    call e02bcf(10, a(20), a(30), a(13), 1, a(41), ifail)
    call e02akf(3, 0d0, 9d0, a(7), 2, 6, a(13), a(45), ifail)
    call e02aef(6, a(7), a(14), a(46), ifail)
    call e02ahf(3, 0d0, 9d0, a(7), 2, 6, a(47), a(48), 2, 6, ifail)
  end subroutine work_in
end program misaligned
