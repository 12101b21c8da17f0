! X04BAF as a Fortran WRITE. Every message of nagshim passes through X04BAF, so with a
! compiler other than the one nagshim was built for, compile this file into the program.
! The text then reaches the program's own units, in order with its own output.
subroutine x04baf(nout, rec)
  implicit none
  integer, intent(in) :: nout
  character(*), intent(in) :: rec
  ! Not from ISO_FORTRAN_ENV, which flang warns about with 64-bit integers.
  integer, parameter :: error_unit = 0
  integer :: last, status

  ! Another negative unit may be from NEWUNIT. If it is not, the WRITE fails, in silence.
  if (nout == -1) return
  ! Not LEN_TRIM, which would need a part of the runtime that a static program may lack.
  do last = len(rec), 2, -1
    if (iachar(rec(last:last)) /= iachar(' ')) exit
  end do
  last = min(last, len(rec))
  write (nout, '(a)', iostat=status) rec(1:last)
  if (status /= 0 .and. nout >= 0) write (error_unit, '(a)', iostat=status) rec(1:last)
end subroutine x04baf
