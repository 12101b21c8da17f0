! The constants, and the routines for messages.
program support
  use nag_library
  implicit none
  character(*), parameter :: reals = '(a,*(es12.3e3))', integers = '(a,*(1x,i0))'
  real(nag_wp), parameter :: x = 0   ! Several functions take an argument that they do not use.
  integer :: code, greatest, place, unit

  write (*, reals) 'Pi, Euler:     ', x01aaf(x), x01abf(x)
  write (*, reals) 'Precision:     ', x02ajf(), x02aaf(x)
  write (*, reals) 'Least:         ', x02akf(), x02abf(x), x02adf(x)
  write (*, reals) 'Safe range:    ', x02amf(), x02anf(), x02agf(x)
  write (*, reals) 'Greatest:      ', x02alf(), x02acf(x)
  write (*, reals) 'For SIN, EXP:  ', x02ahf(x), x02aef(x), x02aff(x)
  write (*, integers) 'Base, digits:  ', x02bhf(), x02baf(x), x02bjf(), x02bef(x)
  write (*, integers) 'Exponents:     ', x02bkf(), x02blf(), x02bdf(x), x02bcf(x)
  write (*, '(a,4l2)') 'Yes or no:     ', x02bbf(x) == huge(1), x02djf(), x02daf(x), a00acf()
  call f16dnf(4, [3, 9, 2, 9], 1, place, greatest)
  write (*, integers) 'Greatest, place:', greatest, place

  ! Report an error of our own on the unit that nagshim uses for its errors.
  call x04aaf(0, unit)
  call x04baf(unit, 'A message follows.')
  code = p01abf(-13, 7, 'MYCODE', 1, [' ** The mass is negative.'])
  write (*, integers) 'Its code was', code

  ! Send the banner to a file.
  open (newunit=unit, status='scratch')
  call x04abf(1, unit)
  call a00aaf()
  close (unit)
end program support
