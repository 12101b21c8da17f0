//! The crate as a dependency.

use crate::support::Scratch;

/// Unpacks what `cargo package` makes, and makes a git repository of the source tree.
const PREPARE: &str = r#"
    $CARGO package -q --locked --allow-dirty --no-verify --manifest-path "$SOURCE/Cargo.toml" \
        --workspace --exclude nagshim-generate
    for crate in "$CARGO_TARGET_DIR"/package/*.crate; do tar -xf "$crate"; done
    for folder in nagshim-*; do mv "$folder" "${folder%-*}"; done
    mkdir -p repository user/src
    cp nagshim/examples/interpolate.rs user/src/main.rs; cp "$SOURCE/Cargo.lock" user
    cd repository; cp -R "$SOURCE"/{Cargo.*,build.rs,src,crates,tools,tests,benches} .
    git init -q; git add .
    git -c user.name=test -c user.email=test@example.invalid commit -qm copy"#;

/// The packages stand in for those of a registry.
const PATCHES: &str = "[patch.crates-io]
    nagshim-declarations.path = '../nagshim-declarations'
    nagshim-fitting.path = '../nagshim-fitting'
    nagshim-macros.path = '../nagshim-macros'
    nagshim-numeric.path = '../nagshim-numeric'";

#[test]
#[ignore = "`make test-wide` runs it"]
fn the_packages_and_a_git_dependency_work_with_or_without_exports() {
    let scratch = Scratch::new();
    let settings = format!(
        "export CARGO_PROFILE_DEV_DEBUG=false CARGO_TARGET_DIR='{}/rust-users'",
        env!("CARGO_TARGET_TMPDIR")
    );
    scratch.shell(&format!("{settings}; {PREPARE}")).success();

    let by_path = format!("nagshim.path = '../nagshim'\n{PATCHES}");
    let repository = scratch.path("repository").display().to_string();
    let by_git = format!("nagshim = {{ git = 'file://{repository}', default-features = false }}");
    for (dependency, has_exports) in [(by_path, true), (by_git, false)] {
        let package = "[package]\nname = 'user'\nedition = '2024'";
        scratch.write("user/Cargo.toml", format!("{package}\n[dependencies]\n{dependency}\n"));
        // Otherwise the linker would drop symbols that the program never calls.
        let build = "cd user; $CARGO rustc -q -- -C link-dead-code";
        let run = "program=$CARGO_TARGET_DIR/debug/user; \"$program\"; nm \"$program\"";
        let output = scratch.shell(&format!("{settings}; {build}; {run}")).success();
        assert!(output.starts_with("Accurate, with coefficients [9.125, -4.578125,"));
        assert_eq!(output.contains(" e01aef_\n"), has_exports);
    }
}
