! The constants, against their published bits and the compiler's own model.
program test_constants
  use harness
  use nag_library
  implicit none
  integer :: greatest, place

  call start()
  call check(nag_wp == kind(1d0), 'nag_wp')
  call has_bits(x01aaf(0d0), '400921FB54442D18')
  call has_bits(x01abf(0d0), '3FE2788CFC6FB619')
  call has_bits(x02ajf(), '3CA0000000000000')
  call has_bits(x02akf(), '0010000000000000')
  call has_bits(x02alf(), '7FEFFFFFFFFFFFFF')
  call has_bits(x02amf(), '0010000000000001')
  call has_bits(x02anf(), '0010000000000001')
  call check_near([x02ahf(0d0)], [1.42724769d45], 5d36, 'X02AHF')
  call check(x02bbf(0d0) == huge(0), 'X02BBF')
  call check(all([x02bef(0d0), x02bhf(), x02bjf(), x02bkf(), x02blf()] == &
    [precision(1d0), radix(1d0), digits(1d0), minexponent(1d0), maxexponent(1d0)]), 'the model')
  call check(nagf_machine_precision() == eps .and. nagf_math_pi(0d0) == pi, 'long names')
  call check(nag_rp == kind(1.0), 'nag_rp')

  call has_bits(x02aaf(0d0), '3CA0000000000001')
  call check(all([x02abf(0d0), x02acf(0d0), x02adf(0d0), x02agf(0d0)] == [tiny(1d0), huge(1d0), 2d0**(-969), x02amf()]), &
    'withdrawn limits')
  call check_near([x02aef(0d0), x02aff(0d0)], [log(x02amf()), 708.3964185322641d0], 0d0, 'the range of EXP')
  call check(all([x02baf(0d0), x02bcf(0d0), x02bdf(0d0)] == [2, 1023, -1022]), 'the withdrawn model')
  call check(x02djf() .and. .not. x02daf(0d0) .and. nagf_info_licence(), 'logical functions')
  call nagf_blast_imax_val(3, [4, 9, 9], 1, place, greatest)
  call check(place == 2 .and. greatest == 9, 'the long name of F16DNF')
  call finish()

contains

  subroutine has_bits(x, expected)
    real(wp), intent(in) :: x
    character(16), intent(in) :: expected
    character(16) :: found

    write (found, '(z16.16)') transfer(x, 0_int64)
    call check(found == expected, expected)
  end subroutine has_bits
end program test_constants
