//! The crate as a dependency.

use crate::support::Scratch;

#[test]
fn the_packaged_crate_works_by_path_and_by_git_with_or_without_exports() {
    let scratch = Scratch::new();
    let cargo = format!(
        "export CARGO_PROFILE_DEV_DEBUG=false CARGO_TARGET_DIR='{}/rust-users'; $CARGO",
        env!("CARGO_TARGET_TMPDIR")
    );
    scratch
        .shell(&format!(
            "{cargo} package -q --locked --allow-dirty --no-verify --manifest-path \"$SOURCE/Cargo.toml\"
             tar -xf \"$CARGO_TARGET_DIR/package/nagshim-{}.crate\"; mv nagshim-* packaged
             cd packaged; git init -q; git add .; git -c user.name=test -c user.email=test@example.invalid commit -qm packaged
             mkdir -p ../user/src; cp examples/interpolate.rs ../user/src/main.rs; cp Cargo.lock ../user",
            env!("CARGO_PKG_VERSION")
        ))
        .success();

    let by_git =
        format!("git = 'file://{}', default-features = false", scratch.path("packaged").display());
    for (dependency, has_exports) in [("path = '../packaged'", true), (&by_git, false)] {
        let manifest = format!(
            "[package]\nname = 'user'\nedition = \
            '2024'\n[dependencies]\nnagshim = {{ {dependency} }}\n"
        );
        scratch.write("user/Cargo.toml", manifest);
        // Otherwise the linker would drop symbols that the program never calls.
        let output = scratch.shell(&format!(
            "cd user; {cargo} rustc -q -- -C link-dead-code; \
                \"$CARGO_TARGET_DIR/debug/user\"; nm \"$CARGO_TARGET_DIR/debug/user\""
        ));
        let output = output.success();
        assert!(output.starts_with("Accurate, with coefficients [9.125, -4.578125,"));
        assert_eq!(output.contains(" e01aef_\n"), has_exports);
    }
}
