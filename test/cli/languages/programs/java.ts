// Right Java programs, by kind. The first file of each is judged, and prints 9.
const says = (value) => `System.out.println(${value});`;
const main = (value) => `public static void main(String[] args) { ${says(value)} }`;

const LONG_COMMENT = '// A long library of helpers, with 日本語 in its comments.\n'.repeat(3000);

// A build takes seconds, so each program has several traits that do not affect each other.
export const JAVA_PROGRAMS = {
  'follows a main of another kind, and is in a package that is not its folder': {
    'd-1.java': `package joi.sf; class A { static void main(int x) {} } public class Solution { ${main(9)} }`,
  },
  'has its main in a nested class, in UTF-16': {
    'a.java': Buffer.from(`\ufeffclass A { static class B { ${main(9)} } }`, 'utf16le'),
  },
  'has its main in an enum, and stands beside an unrelated Stack.java': {
    'a.java': `import java.util.*; class Edge {} enum Solver { ONE; ${main('new Stack<Integer>().push(9)')} }`,
    'Stack.java': 'class Stack {}',
  },
  'inherits its main, which takes its arguments in another way': {
    'Main.java': `class Check { ${main(0)} } public final class Main extends Base {}
      class Base { static public void main(final java.lang.String... a) { ${says(9)} } }`,
  },
  'has a main in a comment and a string, and is longer than any buffer': {
    'a.java': `/* public class X { ${main(0)} } */ class A { String s = "void main(String[] a) {"; }
      class B { ${main(9)}\n${LONG_COMMENT}}\n`,
  },
  'is an interface, with blanks and Japanese in its path': {
    '川 下り/問題 D.java': `interface Main { ${main('"川".length() + 8')} }`,
  },
  'imports from the root of its package': {
    'src/joi/Main.java': `package joi; import lib.Nine; public class Main extends Nine { ${main('X')} }`,
    'src/lib/Nine.java': 'package lib; public class Nine { public static int X = 9; }',
  },
};

export const JAVA_25_PROGRAMS = {
  'is a compact file with a helper type, whose name cannot name a class': {
    'd-1.java': 'record City(int cost) {}\nvoid main() { IO.println(new City(List.of(9).get(0)).cost()); }',
  },
  'has a static main without parameters': { 'a.java': `class Edge {} class a { static void main() { ${says(9)} } }` },
  'inherits an instance main from an interface, after a helper with a static one': {
    'Main.java': `class Check { ${main(0)} } interface Runs { default void main() { ${says(9)} } }
      public class Main implements Runs {}`,
  },
  'has an instance main in its first class': {
    'a.java': `class A { void main() { ${says(9)} } } class B { ${main(0)} }`,
  },
  'has a private main in the class that it is named after': {
    'Main.java': `class Start { ${main(9)} } public class Main { private void main() { ${says(0)} } }`,
  },
  'cannot construct the class that it is named after': {
    'Main.java': `class Start { ${main(9)} } public class Main { Main(int n) {} void main() { ${says(0)} } }`,
  },
};
