! A unit from NEWUNIT is negative, but gets its messages while it is open. No other negative one does.
program new_unit
  use nag_library
  implicit none
  integer :: unit
  character(9) :: text

  open (newunit=unit, file='log.txt', status='replace')
  call x04baf(unit, 'first')
  call fail_on(unit)
  call fail_on(-999)
  close (unit)
  call fail_on(unit)

  ! An internal WRITE borrows the number that is free again.
  write (text, '(i0)') unit
  call fail_on(unit)
  call x04baf(unit, text)
  call x04baf(-10, text)

  open (newunit=unit, file='log.txt', position='append', recl=80)
  call x04baf(unit, 'last')

contains

  subroutine fail_on(nerr)
    integer :: nerr
    real(nag_wp) :: a(1), wrk(1)
    integer :: ifail, iwrk(1)

    call x04aaf(1, nerr)
    ifail = -1
    call e01aef(0, 0d0, 1d0, [0d0], [0d0], [0], 1, 0, 0, a, wrk, 1, iwrk, 1, ifail)
  end subroutine fail_on
end program new_unit
