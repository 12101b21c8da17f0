! The input and output of e01aefe.f90.
!
! Unlike READ (*,*), the reader says where a file is wrong, and it does not let a
! missing or surplus number pass.
!
! After a heading line come any number of data sets, all in one of two layouts:
!   M XMIN XMAX                                M XMIN XMAX
!   IP(1) ... IP(M)                            for each point, a line: IP(i) X(i) Y...
!   X(1) ... X(M)
!   for each point, a line: Y...
! As in list-directed input, blanks or commas part the numbers, a list may go on over several
! lines, 3*0 means 0 0 0, and text after a list is a comment.

! Standard input as plain text with line feeds, whatever its encoding.
module plain_text
  implicit none
  private
  public :: read_input, lf

  character, parameter :: lf = achar(10), cr = achar(13)
  integer, parameter :: most_bytes = 200000000

contains

  ! `problem` is empty unless the input is no text.
  subroutine read_input(text, problem)
    character(:), allocatable, intent(out) :: text, problem
    character(:), allocatable :: bytes
    integer :: at, code, length, order, previous

    call read_bytes(bytes, problem)
    order = utf16_order(bytes)
    text = bytes
    at = 1
    length = 0
    code = 0
    do while (at <= len(bytes))
      previous = code
      call next_character(bytes, order, at, code)
      if (code == 0) problem = 'the file is binary; save it as plain text'
      if (code == iachar(lf) .and. previous == iachar(cr)) cycle
      length = length + 1
      select case (code)
      case (iachar(cr))
        text(length:length) = lf
      case (9, 26, 160, 8199, 8201, 8239, 65279)
        ! A tab, the end of a DOS file, no-break and thin spaces, and a byte-order mark.
        text(length:length) = ' '
      case default
        text(length:length) = char(min(code, 255))
      end select
    end do
    text = text(:length)
  end subroutine read_input

  ! Formatted input would take some bytes of UTF-16 for the ends of records, so C reads them.
  subroutine read_bytes(bytes, problem)
    use, intrinsic :: iso_c_binding, only: c_int
    character(:), allocatable, intent(out) :: bytes, problem
    interface
      integer(c_int) function getchar() bind(c)
        import
      end function getchar
    end interface
    character(:), allocatable :: larger
    integer :: byte, length, status

    problem = ''
    bytes = repeat(' ', 4096)
    do length = 0, most_bytes
      byte = getchar()
      if (byte < 0) exit
      if (length == len(bytes)) then
        allocate (character(2*length) :: larger, stat=status)
        if (status /= 0) exit
        larger(:length) = bytes
        call move_alloc(larger, bytes)
      end if
      bytes(length + 1:length + 1) = char(byte)
    end do
    if (byte >= 0) problem = 'the file is over 200 MB, or too large for the memory'
    bytes = bytes(:merge(0, length, byte >= 0))
  end subroutine read_bytes

  ! 1 for little-endian UTF-16, -1 for big-endian, and 0 for any other encoding.
  integer function utf16_order(bytes)
    character(*), intent(in) :: bytes

    utf16_order = 0
    if (len(bytes) < 2) return
    if (bytes(:2) == char(255)//char(254) .or. bytes(2:2) == char(0)) utf16_order = 1
    if (bytes(:2) == char(254)//char(255) .or. bytes(1:1) == char(0)) utf16_order = -1
  end function utf16_order

  ! Decodes UTF-16, or UTF-8 of up to three bytes. Any other byte stands for itself, as in Latin-1.
  subroutine next_character(bytes, order, at, code)
    character(*), intent(in) :: bytes
    integer, intent(in) :: order
    integer, intent(inout) :: at
    integer, intent(out) :: code
    integer :: b(3), i, length

    b = 0
    do i = 1, min(3, len(bytes) - at + 1)
      b(i) = ichar(bytes(at + i - 1:at + i - 1))
    end do
    code = b(1)
    length = 1
    if (order /= 0) then
      code = merge(b(1) + 256*b(2), 256*b(1) + b(2), order > 0)
      length = 2
    else if (b(1)/32 == 6 .and. b(2)/64 == 2) then
      code = 64*mod(b(1), 32) + mod(b(2), 64)
      length = 2
    else if (b(1)/16 == 14 .and. all(b(2:)/64 == 2)) then
      code = 4096*mod(b(1), 16) + 64*mod(b(2), 64) + mod(b(3), 64)
      length = 3
    end if
    at = at + length
  end subroutine next_character
end module plain_text

! Lists of numbers in a text. After the first problem, nothing more is read.
module number_lists
  use nag_library, only: nag_wp
  use plain_text, only: lf
  implicit none
  private
  public :: cursor, more_data, read_numbers, end_list, next_word, is_number, whole_number, fail, str

  type cursor
    character(:), allocatable :: text, problem
    integer :: at = 1, line = 1
    ! How many more times a repeat count gives `value`.
    integer :: repeats = 0
    real(nag_wp) :: value = 0
  end type cursor

  character(*), parameter :: digits = '0123456789'

contains

  ! Moves on to the next character that is not blank.
  logical function more_data(c)
    type(cursor), intent(inout) :: c

    do while (c%at <= len(c%text))
      if (c%text(c%at:c%at) == lf .and. c%at < len(c%text)) c%line = c%line + 1
      if (scan(c%text(c%at:c%at), ' '//lf) == 0) exit
      c%at = c%at + 1
    end do
    more_data = c%at <= len(c%text) .and. c%problem == ''
  end function more_data

  subroutine read_numbers(c, values, what)
    type(cursor), intent(inout) :: c
    real(nag_wp), intent(out) :: values(:)
    character(*), intent(in) :: what
    character(:), allocatable :: word
    integer :: found, star

    values = 0
    found = 0
    do while (found < size(values) .and. c%problem == '')
      if (c%repeats > 0) then
        found = found + 1
        values(found) = c%value
        c%repeats = c%repeats - 1
      else if (more_data(c)) then
        word = next_word(c)
        star = index(word, '*')
        c%repeats = 1
        if (star > 1 .and. star <= 10 .and. verify(word(:star - 1), digits) == 0) then
          read (word(:star - 1), *) c%repeats
          word = word(star + 1:)
        end if
        if (is_number(word, c%value)) cycle
        if (word == '') word = ','
        call fail(c, expected(size(values), what)//'number '//str(found + 1)//' is "'//word//'"'//advice(word))
      else
        call fail(c, expected(size(values), what)//'the file ends after '//str(found))
      end if
    end do
  end subroutine read_numbers

  ! Drops the rest of the line after the `count` numbers called `what`.
  subroutine end_list(c, count, what)
    type(cursor), intent(inout) :: c
    integer, intent(in) :: count
    character(*), intent(in) :: what
    character(:), allocatable :: word

    if (c%repeats > 0) call fail(c, expected(count, what)//'a repeat count gives more')
    if (c%problem /= '') return
    word = next_word(c)
    if (scan(word, digits) > 0) then
      if (is_number(word, c%value)) call fail(c, expected(count, what)//'"'//word//'" follows them'//comma_advice(c))
    end if
    c%at = first_of(c, c%at, lf)
  end subroutine end_list

  ! A comma between two digits on the current line may be meant as a decimal point.
  function comma_advice(c) result(text)
    type(cursor), intent(in) :: c
    character(:), allocatable :: text
    integer :: i

    text = ''
    do i = index(c%text(:c%at - 1), lf, back=.true.) + 2, first_of(c, c%at, lf) - 2
      if (c%text(i:i) == ',' .and. verify(c%text(i - 1:i - 1)//c%text(i + 1:i + 1), digits) == 0) &
        text = '. Use a decimal point, not a comma'
    end do
  end function comma_advice

  function expected(count, what)
    integer, intent(in) :: count
    character(*), intent(in) :: what
    character(:), allocatable :: expected

    expected = 'expected '//str(count)//' number(s) for '//what//', but '
  end function expected

  ! Takes a word, and the comma after it, from the current line.
  function next_word(c) result(word)
    type(cursor), intent(inout) :: c
    character(:), allocatable :: word
    character(2) :: next
    integer :: first, last

    first = after_blanks(c, c%at)
    last = first_of(c, first, ' ,:!/'//lf) - 1
    next = c%text(last + 1:)
    if (last < first .and. scan(next, ':!/') == 1) last = first
    word = c%text(first:min(last, first + 199))
    ! A slash inside a word is a fraction or a date, not the start of a comment.
    if (scan(next, '/:') == 1 .and. scan(next(2:), digits) == 1 .or. last > first + 199) word = word//next//'...'
    c%at = after_blanks(c, last + 1)
    next = c%text(c%at:)
    if (next(1:1) == ',') c%at = c%at + 1
  end function next_word

  ! Each gives the place past the end of the text if there is no such character.
  integer function first_of(c, from, set)
    type(cursor), intent(in) :: c
    integer, intent(in) :: from
    character(*), intent(in) :: set

    first_of = from - 1 + scan(c%text(from:), set)
    if (first_of < from) first_of = len(c%text) + 1
  end function first_of

  integer function after_blanks(c, from)
    type(cursor), intent(in) :: c
    integer, intent(in) :: from

    after_blanks = from - 1 + verify(c%text(from:), ' ')
    if (after_blanks < from) after_blanks = len(c%text) + 1
  end function after_blanks

  logical function is_number(word, value)
    character(*), intent(in) :: word
    real(nag_wp), intent(out) :: value
    integer :: status

    value = 0
    status = 1
    if (verify(word, digits//'+-.eEdDqQnNaAiIfFtTyY') == 0) read (word, *, iostat=status) value
    is_number = status == 0
  end function is_number

  integer function whole_number(c, value, name, least, most)
    type(cursor), intent(inout) :: c
    real(nag_wp), intent(in) :: value
    character(*), intent(in) :: name
    integer, intent(in) :: least, most
    character(16) :: text

    ! The first test catches a NaN without comparing it.
    if (value == aint(value)) then
      if (value >= least .and. value <= most) then
        whole_number = nint(value)
        return
      end if
    end if
    whole_number = least
    write (text, '(g16.9)') value
    call fail(c, name//' = '//trim(adjustl(text))//', but it must be a whole number from '// &
      str(least)//' to '//str(most))
  end function whole_number

  subroutine fail(c, problem)
    type(cursor), intent(inout) :: c
    character(*), intent(in) :: problem

    if (c%problem == '') c%problem = 'line '//str(c%line)//': '//problem
  end subroutine fail

  function advice(word)
    character(*), intent(in) :: word
    character(:), allocatable :: advice
    integer :: i

    advice = ''
    if (index(word, ';') > 0) advice = '. Part the numbers with blanks, not semicolons'
    if (any([(ichar(word(i:i)) > 126, i=1, len(word))])) advice = '. Use only ASCII signs and digits'
  end function advice

  function str(number)
    integer, intent(in) :: number
    character(:), allocatable :: str
    character(20) :: text

    write (text, '(i0)') number
    str = trim(text)
  end function str
end module number_lists

! The data sets on standard input.
module data_sets
  use nag_library, only: nag_wp
  use number_lists
  use plain_text
  implicit none
  private
  public :: next_set

  integer, parameter :: error_unit = 0, most_conditions = 1000000
  character(*), parameter :: older_layout_mark = 'one line per point'
  type(cursor) :: input
  logical :: by_point = .false., heading_is_numeric = .false.

contains

  ! False at the end of the file. A bad file ends the program with status 2.
  logical function next_set(xmin, xmax, ip, x, y)
    real(nag_wp), intent(out) :: xmin, xmax
    integer, allocatable, intent(out) :: ip(:)
    real(nag_wp), allocatable, intent(out) :: x(:), y(:)

    next_set = .true.
    if (allocated(input%text)) then
      next_set = more_data(input)
    else
      call open_input()
    end if
    if (next_set) call read_set(input, by_point, xmin, xmax, ip, x, y)
    if (input%problem == '') return
    write (error_unit, '(a)') 'Bad data file, '//input%problem//'.'
    if (by_point) write (error_unit, '(a)') 'The file was read as having '//older_layout_mark//': IP X Y...'
    if (heading_is_numeric) write (error_unit, '(a)') &
      'Line 1 begins with a number, but it is taken as the heading. Is the heading missing?'
    write (error_unit, '(a)') 'For the three points (0, 1), (2, 5) and (4, 6), the file would be:', &
      '  Any heading', &
      '  3  0.0  4.0    : the number of points, and an interval that holds them', &
      '  0  0.0  1.0    : for each point, the number of derivatives given, x, y and those derivatives', &
      '  0  2.0  5.0', &
      '  0  4.0  6.0'
    flush (error_unit)
    stop 2
  end function next_set

  ! Passes the heading, and chooses the layout in which more of the file makes sense.
  subroutine open_input()
    character(:), allocatable :: problem
    real(nag_wp) :: value
    integer :: in_lists, in_points

    call read_input(input%text, problem)
    input%problem = ''
    if (problem /= '') call fail(input, problem)
    if (input%text == '') call fail(input, 'the file is empty; it needs a heading line and a data set')
    heading_is_numeric = is_number(next_word(input), value)
    input%at = index(input%text//lf, lf)
    in_lists = readable_length(.false.)
    in_points = readable_length(.true.)
    by_point = in_points > in_lists .or. index(input%text(:input%at - 1), older_layout_mark) > 0
    if (.not. by_point .and. in_points > len(input%text)) write (error_unit, '(a)') &
      'The data could be in either layout. They are read as all of IP, all of X, then Y. If each line', &
      'is IP X Y..., put the words "'//older_layout_mark//'" in the heading.'
  end subroutine open_input

  ! How far the file can be read in one layout: past its end if it is all good.
  integer function readable_length(as_points)
    logical, intent(in) :: as_points
    type(cursor) :: trial
    real(nag_wp), allocatable :: x(:), y(:)
    integer, allocatable :: ip(:)
    real(nag_wp) :: xmin, xmax

    trial = input
    do
      call read_set(trial, as_points, xmin, xmax, ip, x, y)
      readable_length = min(trial%at, len(trial%text))
      if (.not. more_data(trial)) exit
    end do
    if (trial%problem == '') readable_length = len(trial%text) + 1
  end function readable_length

  subroutine read_set(c, as_points, xmin, xmax, ip, x, y)
    type(cursor), intent(inout) :: c
    logical, intent(in) :: as_points
    real(nag_wp), intent(out) :: xmin, xmax
    integer, allocatable, intent(out) :: ip(:)
    real(nag_wp), allocatable, intent(out) :: x(:), y(:)
    real(nag_wp) :: numbers(3)
    integer :: i, line, m, n, start

    call read_list(c, numbers, 'M, XMIN and XMAX')
    m = whole_number(c, numbers(1), 'M', 1, most_conditions)
    xmin = numbers(2)
    xmax = numbers(3)
    allocate (ip(m), x(m), y(m))
    n = m
    if (.not. as_points) then
      call read_list(c, x, 'IP')
      do i = 1, m
        call set_order(x(i))
      end do
      call read_list(c, x, 'X')
    end if

    line = 0
    start = 0
    do i = 1, m
      if (c%problem /= '') return
      if (as_points) then
        if (more_data(c)) line = c%line
        call read_numbers(c, numbers, 'IP, X and the value at point '//str(i))
        if (c%line /= line) call fail(c, 'IP, X and the value at point '//str(i)//' must be on one line')
        call set_order(numbers(1))
        x(i) = numbers(2)
      end if
      if (start + ip(i) + 1 > size(y)) y = [y, spread(0.0_nag_wp, 1, size(y) + ip(i))]
      if (as_points) then
        y(start + 1) = numbers(3)
        call read_list(c, y(start + 2:start + ip(i) + 1), 'the derivatives at point '//str(i))
      else
        call read_list(c, y(start + 1:start + ip(i) + 1), 'Y at point '//str(i))
      end if
      start = start + ip(i) + 1
    end do
    y = y(:start)

  contains

    subroutine set_order(given)
      real(nag_wp), intent(in) :: given

      ip(i) = 0
      if (c%problem == '') ip(i) = whole_number(c, given, 'IP('//str(i)//')', 0, most_conditions)
      n = n + ip(i)
      if (n > most_conditions) call fail(c, 'M + sum(IP) is over '//str(most_conditions)// &
        ', the most that this program takes')
    end subroutine set_order
  end subroutine read_set

  subroutine read_list(c, values, what)
    type(cursor), intent(inout) :: c
    real(nag_wp), intent(out) :: values(:)
    character(*), intent(in) :: what

    call read_numbers(c, values, what)
    call end_list(c, size(values), what)
  end subroutine read_list
end module data_sets

! Columns of numbers: in NAG's layout if that shows them, and otherwise with exponents.
module fields
  use nag_library, only: nag_wp, x02ajf
  use number_lists, only: str
  implicit none
  private
  public :: layout, layout_for_data, layout_for_results, field, whole

  type layout
    character(2) :: descriptor
    integer :: width, decimals
  end type layout

contains

  function whole(number, width)
    integer, intent(in) :: number, width
    character(:), allocatable :: whole

    whole = repeat(' ', max(1, width - len(str(number))))//str(number)
  end function whole

  function field(number, form)
    real(nag_wp), intent(in) :: number
    type(layout), intent(in) :: form
    character(form%width) :: field
    character(:), allocatable :: edit

    edit = '('//form%descriptor//str(form%width)//'.'//str(form%decimals)//merge('e3)', ')  ', form%descriptor == 'es')
    write (field, edit) number
  end function field

  ! One decimal in the given width, or else as many digits as it takes to show each number exactly.
  type(layout) function layout_for_data(numbers, width) result(form)
    real(nag_wp), intent(in) :: numbers(:)
    integer, intent(in) :: width
    integer :: decimals, i

    form = layout('f', width, 1)
    do decimals = 1, 16
      if (all([(is_exact(numbers(i), form), i=1, size(numbers))])) return
      form = layout('es', max(width, decimals + 10), decimals)
    end do
  end function layout_for_data

  logical function is_exact(number, form)
    real(nag_wp), intent(in) :: number
    type(layout), intent(in) :: form
    character(form%width) :: text
    real(nag_wp) :: shown
    integer :: status

    text = field(number, form)
    read (text, *, iostat=status) shown
    is_exact = status == 0 .and. text(1:1) == ' '
    if (is_exact) is_exact = shown == number .or. number /= number
  end function is_exact

  ! Four decimals, if they give three digits of each number that is more than a rounding error.
  type(layout) function layout_for_results(numbers) result(form)
    real(nag_wp), intent(in) :: numbers(:)
    real(nag_wp) :: largest

    form = layout('es', 20, 6)
    if (any(numbers /= numbers)) return
    largest = maxval(abs(numbers))
    if (largest < 1e11_nag_wp .and. all(abs(numbers) >= 0.01_nag_wp .or. abs(numbers) <= 100*x02ajf()*largest)) &
      form = layout('f', 20, 4)
  end function layout_for_results
end module fields
