// A right program in each language, with which check.ts finds out whether the toolchain works on this machine. Each
// must compile without a warning under any standard, because the user's own flags, such as -Werror, apply to it too.

/** What every trivial program prints. */
export const TRIVIAL_OUTPUT: string = '9';

export interface TrivialProgram {
  fileName: string;
  source: string;
  /** Whether the #! line of the user's file chooses the interpreter. The trivial program then gets the same line. */
  copiesShebang?: boolean;
  /** The environment variables that can break this toolchain. If the check fails, those that are set are shown. */
  variables: string[];
}

const NATIVE_VARIABLES = ['CPATH', 'LIBRARY_PATH', 'LD_LIBRARY_PATH', 'LD_PRELOAD', 'GCC_EXEC_PREFIX', 'SDKROOT'];

/** The keys are the names in languages/languages.ts. */
export const TRIVIAL_PROGRAMS: Record<string, TrivialProgram> = {
  C: {
    fileName: 'main.c',
    source: '#include <stdio.h>\nint main(void) { puts("9"); return 0; }\n',
    variables: ['CC', 'CFLAGS', 'C_INCLUDE_PATH', ...NATIVE_VARIABLES],
  },
  'C++': {
    fileName: 'main.cpp',
    // Unlike <cstdio>, <iostream> needs the C++ library itself, both to link and to run.
    source: '#include <iostream>\nint main() { std::cout << "9\\n"; }\n',
    variables: ['CXX', 'CXXFLAGS', 'CPLUS_INCLUDE_PATH', ...NATIVE_VARIABLES],
  },
  Python: {
    fileName: 'main.py',
    source: 'print(9)\n',
    copiesShebang: true,
    variables: ['PYTHONHOME', 'PYTHONPATH', 'PYTHONIOENCODING', 'PYTHONINSPECT', 'VIRTUAL_ENV', 'PYENV_VERSION'],
  },
  Java: {
    fileName: 'Main.java',
    source: 'public class Main { public static void main(String[] args) { System.out.println("9"); } }\n',
    variables: [
      '_JAVA_OPTIONS',
      'JAVA_TOOL_OPTIONS',
      'JDK_JAVA_OPTIONS',
      'JDK_JAVAC_OPTIONS',
      'CLASSPATH',
      'JAVA_HOME',
    ],
  },
  JavaScript: { fileName: 'main.cjs', source: 'console.log(9);\n', variables: ['NODE_OPTIONS'] },
  TypeScript: { fileName: 'main.cts', source: 'console.log(9 as number);\n', variables: ['NODE_OPTIONS'] },
  Rust: {
    fileName: 'main.rs',
    source: 'fn main() { println!("9"); }\n',
    variables: ['RUSTUP_TOOLCHAIN', 'RUSTUP_HOME', 'RUST_MIN_STACK', ...NATIVE_VARIABLES],
  },
  Go: {
    fileName: 'main.go',
    source: 'package main\n\nimport "fmt"\n\nfunc main() { fmt.Println(9) }\n',
    variables: ['GOFLAGS', 'GOROOT', 'GOCACHE', 'GOTMPDIR', 'GOOS', 'GOARCH', 'GOTOOLCHAIN', 'GO111MODULE', 'GODEBUG'],
  },
};
