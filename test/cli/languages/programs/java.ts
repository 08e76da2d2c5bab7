// Right Java programs, by kind. The first file of each is judged, and prints 9.
const says = (value) => `System.out.println(${value});`;
const main = (value) => `public static void main(String[] args) { ${says(value)} }`;

export const JAVA_PROGRAMS = {
  'follows a class with a main of another kind': {
    'a.java': `class A { static void main(int x) {} } public class Solution { ${main(9)} }`,
  },
  'has its main in a nested class': { 'a.java': `class A { static class B { ${main(9)} } }` },
  'has its main in an enum': { 'a.java': `class Edge {} enum Solver { ONE; ${main(9)} }` },
  'inherits its main': {
    'Main.java': `class Check { ${main(0)} } class Base { ${main(9)} } public class Main extends Base {}`,
  },
  'has a main in a comment and a string': {
    'a.java': `/* public class X { ${main(0)} } */ class A { String s = "void main(String[] a) {"; } class B { ${main(9)} }`,
  },
  'takes its arguments in another way': {
    'Main.java': `public final class Main { static public void main(final java.lang.String... a) { ${says(9)} } }`,
  },
  'is in a package that is not its folder': { 'd-1.java': `package joi.sf; public class Main { ${main(9)} }` },
  'imports from the root of its package': {
    'src/joi/Main.java': `package joi; import lib.Nine; public class Main extends Nine { ${main('X')} }`,
    'src/lib/Nine.java': 'package lib; public class Nine { public static int X = 9; }',
  },
  'stands beside an unrelated Stack.java': {
    'a.java': `import java.util.*; public class Main { ${main('new Stack<Integer>().push(9)')} }`,
    'Stack.java': 'class Stack {}',
  },
  'has blanks and Japanese in its path': {
    '川 下り/問題 D.java': `public class Main { ${main('"川".length() + 8')} }`,
  },
  'is longer than any buffer': {
    'a.java': `class A { ${main(9)}\n${'// A long library of helpers, with 日本語 in its comments.\n'.repeat(3000)}}\n`,
  },
  'is an interface': { 'Main.java': `interface Main { ${main(9)} }` },
  'is in UTF-16': { 'a.java': Buffer.from(`\ufeffclass A { ${main(9)} }`, 'utf16le') },
};

export const JAVA_25_PROGRAMS = {
  'is a compact file with a helper type': {
    'Compact.java': 'record City(int cost) {}\nvoid main() { IO.println(new City(List.of(9).get(0)).cost()); }',
  },
  'is a compact file whose name cannot name a class': { 'd-1.java': 'void main() { IO.println(9); }' },
  'has a static main without parameters': { 'a.java': `class Edge {} class a { static void main() { ${says(9)} } }` },
  'has an instance main, after a helper with a static one': {
    'Main.java': `class Check { ${main(0)} } public class Main { void main() { ${says(9)} } }`,
  },
  'has an instance main in its first class': {
    'a.java': `class A { void main() { ${says(9)} } } class B { ${main(0)} }`,
  },
  'inherits an instance main from an interface': {
    'Main.java': `interface Runs { default void main() { ${says(9)} } } public class Main implements Runs {}`,
  },
  'has a private main in the class that it is named after': {
    'Main.java': `class Start { ${main(9)} } public class Main { private void main() { ${says(0)} } }`,
  },
  'cannot construct the class that it is named after': {
    'Main.java': `class Start { ${main(9)} } public class Main { Main(int n) {} void main() { ${says(0)} } }`,
  },
};
