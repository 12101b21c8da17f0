//! The examples, and how the E01AEF example reads its data.

use crate::support::{LIBRARIES, STATIC, Scratch, read, source};

const BY_POINT: &str = "heading\n4 2.0 6.0\n0 2.0 1.0\n1 4.0 2.0 -1.0\n0 5.0 1.0\n2 6.0 2.0 4.0 \
    -2.0\n";

fn published() -> (String, String) {
    (read(source("examples/e01aefe.d")), read(source("examples/e01aefe.r")))
}

#[test]
fn examples_print_their_results_with_every_library() {
    let (data, results) = published();
    for library in LIBRARIES {
        assert_eq!(
            Scratch::fortran("examples/e01aefe.f90", library, &[]).run_on(&data).success(),
            results
        );
        for name in ["journey", "surface", "least_squares", "linear"] {
            let output =
                Scratch::fortran(&format!("examples/e01-e02/{name}.f90"), library, &[]).run();
            assert_eq!(output.success(), read(source(&format!("examples/e01-e02/{name}.r"))));
        }
        let from_c = Scratch::c("CC", "examples/interpolate.c", library, &[]).run().success();
        assert_eq!(from_c, "a[0] =  0.12500\na[1] = -0.03125\na[2] = -0.06250\na[3] =  0.03125\n");
    }
}

#[test]
fn other_spellings_of_the_data_give_the_same_results() {
    let (data, results) = published();
    let program = Scratch::fortran("examples/e01aefe.f90", STATIC, &[]);
    for spelling in [
        format!("\u{feff}{}\u{1a}", data.replace('\n', "\r\n")),
        data.replace("  ", "\t").replace('\n', "\n\n"),
        data.trim_end().to_owned(),
        data.replace(' ', "\u{a0}"),
        data.replace('\n', "\r"),
        BY_POINT.to_owned(),
        "\n4,2,6\n0, 1,\n0 ,2/\n2d0 +4 .5E1 6.\n1 first\n2 -1!\n1*1\n2\n4\n-2".to_owned(),
    ] {
        assert_eq!(program.run_on(&spelling).success(), results, "{spelling}");
    }

    let windows = format!("\u{feff}{}", data.replace('\n', "\r\n").replace("  ", " \u{a0}"));
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes: Vec<u8> = windows.encode_utf16().flat_map(order).collect();
        assert_eq!(program.run_on(&bytes).success(), results);
        assert_eq!(program.run_on(&bytes[2..]).success(), results);
    }

    let (set, set_results) =
        (data.split_once('\n').unwrap().1, results.split_once('\n').unwrap().1);
    assert_eq!(
        program.run_on(format!("{data}{set}\n{set}")).success(),
        format!("{results}{}", set_results.repeat(2))
    );

    let after_a_failure = program.run_on(data.replace("5.0", "4.0") + set);
    assert_eq!(after_a_failure.status, Some(1));
    assert!(
        after_a_failure.stdout.contains("X(2) = X(3) = 4.0")
            && after_a_failure.stdout.ends_with(set_results)
    );
}

#[test]
fn a_file_that_fits_both_layouts_is_pointed_out() {
    let program = Scratch::fortran("examples/e01aefe.f90", STATIC, &[]);
    let both = "\n3 0 9\n3 2 0\n1 2 3\n1 4 5 6\n1 7 8\n9\n";
    let run = program.run_on(both);
    assert!(run.stderr.contains("either layout") && run.success().contains("conditions =   8"));
    let run = program.run_on(format!("one line per point{both}"));
    assert!(run.stderr.is_empty() && run.success().contains("   3   7.0      0        8.0"));
}

#[test]
fn small_numbers_are_printed_with_exponents() {
    let data = "heading\n3 0.01 0.04\n0 0 0\n0.01 0.02 0.04\n1.2e-6\n3.4e-6\n9.1e-6\n";
    let output = Scratch::fortran("examples/e01aefe.f90", STATIC, &[]).run_on(data).success();
    // The coefficient of T_1 is half the rise from one end to the other.
    assert!(output.contains("    1       3.950000E-006\n"), "{output}");
    assert!(output.contains("   2   2.0E-002      0   3.4E-006 "), "{output}");
}

#[test]
fn two_columns_get_a_sample_file_that_works_and_no_talk_of_commas() {
    let program = Scratch::fortran("examples/e01aefe.f90", STATIC, &[]);
    let run = program.run_on("x y\n1 2.5\n2 4.5\n3 9.5\n");
    assert!(run.status == Some(2) && !run.stderr.contains("comma"), "{run:?}");
    // The sample is indented. Each runtime then words its STOP in its own way.
    let rest = run.stderr.split_once("would be:\n").unwrap().1;
    let sample: String =
        rest.split_inclusive('\n').take_while(|line| line.starts_with(' ')).collect();
    assert!(program.run_on(sample).success().contains("   3   4.0      0        6.0"));
}

#[test]
fn a_bad_file_is_refused_with_its_line_and_cause() {
    let data = published().0;
    let program = Scratch::fortran("examples/e01aefe.f90", STATIC, &[]);
    for (bad, complaint) in [
        (String::new(), "the file is empty"),
        ("heading\n".to_owned(), "M, XMIN and XMAX, but the file ends after 0"),
        (data.replace("2.0", "\0"), "binary"),
        ("\n100000000 0 1\n100000000*0\n".to_owned(), "from 1 to 1000000"),
        ("\n3 0 1\n3*400000\n".to_owned(), "M + sum(IP) is over 1000000"),
        (BY_POINT.replace("-2.0", ""), "for the derivatives at point 4, but the file ends after 1"),
        (data.split_once('\n').unwrap().1.to_owned(), "Is the heading missing?"),
        (
            data.replace('.', ","),
            "line 2: expected 3 number(s) for M, XMIN and XMAX, but \"6\" \
            follows them. Use a decimal point",
        ),
        (data.replace("4   2.0", "4;2.0"), "not semicolons"),
        (data.replace("4   2.0", "4.5 2.0"), "line 2: M = 4.5"),
        (data.replace("0   1", "0  -1"), "line 3: IP(2) = -1"),
        (
            data.replace("0   1", "0,,1"),
            "line 3: expected 4 number(s) for IP, but number 2 is \",\"",
        ),
        (data.replace("0   1", "9*0"), "a repeat count"),
        (
            data.replace("2.0 -1.0", "2.0"),
            "line 6: expected 2 number(s) for Y at point 2, but number 2 is \":\"",
        ),
        (data.replace("-1.0", "-1/2"), "number 2 is \"-1/2"),
        (data.replace("-1.0", "\u{2212}1.0"), "ASCII"),
    ] {
        let run = program.run_on(&bad);
        assert!(run.status == Some(2) && run.stderr.contains(complaint), "{complaint}: {run:?}");
    }
}

#[test]
fn check_examples_judges_a_users_programs() {
    let scratch = Scratch::new();
    let check = || scratch.shell("make -s -C \"$SOURCE\" check-examples DIR=\"$PWD/my programs\"");
    scratch.shell("mkdir 'my programs'").success();
    assert!(check().stderr.contains("holds no .f90, .f or .for file"));

    scratch.write(
        "my programs/old.f",
        "      REAL*8 X02AJF\n      READ *, K\n      PRINT '(F4.1)', \
            X02AJF()*2D0**K\n      END\n",
    );
    scratch.write("my programs/old.d", "54\n");
    assert!(check().stdout.contains("there is no old.r"));
    scratch.write("my programs/old.r", " 2.0  \r\n");
    assert!(check().success().contains("ok      old.f"));
    for extension in ["for", "FOR", "F", "F90"] {
        scratch.shell(&format!("mv 'my programs'/old.{{f,{extension}}}")).success();
        assert!(check().success().contains(&format!("ok      old.{extension}")));
        scratch.shell(&format!("mv 'my programs'/old.{{{extension},f}}")).success();
    }
    scratch.write("my programs/old.r", " 2.1\n");
    let wrong = check();
    assert!(wrong.status != Some(0) && wrong.stdout.contains("FAILED  old.f"), "{wrong:?}");
    assert_eq!(scratch.shell("ls -A 'my programs'").success(), "old.d\nold.f\nold.r\n");
}
