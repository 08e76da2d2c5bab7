// Finds the files beside a Go program that belong to it, by reading them with Go's own parser. go-siblings.ts runs it.
//
// Standard input: the program's path, and then the names of the files beside it, one on each line.
// Standard output: the names of the files that the program needs, one on each line.
package main

import (
	"bufio"
	"fmt"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
)

type names map[string]bool

// What one or more files declare at their top level, and the names that they use without declaring them.
type summary struct {
	pkg                       string
	declared, used, receivers names
	hasInit                   bool
}

// A file with a syntax error is summarised as far as it can be parsed.
func summarise(path string) summary {
	result := summary{declared: names{}, used: names{}, receivers: names{}}
	file, _ := parser.ParseFile(token.NewFileSet(), path, nil, parser.AllErrors)
	if file == nil || file.Scope == nil {
		return result
	}
	result.pkg = file.Name.Name
	for name := range file.Scope.Objects {
		result.declared[name] = true
	}
	for _, declaration := range file.Decls {
		collectUsed(declaration, result.used)
		if function, ok := declaration.(*ast.FuncDecl); ok && function.Recv != nil {
			collectUsed(function.Recv, result.receivers)
		} else if ok && function.Name.Name == "init" {
			result.hasInit = true
		}
	}
	return result
}

func collectUsed(root ast.Node, used names) {
	ast.Inspect(root, func(node ast.Node) bool {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			collectUsed(selector.X, used)
			return false
		}
		// A method's own name is not a use of a top-level name.
		if method, ok := node.(*ast.FuncDecl); ok && method.Recv != nil {
			collectUsed(method.Recv, used)
			collectUsed(method.Type, used)
			if method.Body != nil {
				collectUsed(method.Body, used)
			}
			return false
		}
		if name, ok := node.(*ast.Ident); ok && name.Obj == nil {
			used[name.Name] = true
		}
		return true
	})
}

func overlap(some, others names) bool {
	for name := range some {
		if others[name] {
			return true
		}
	}
	return false
}

// A file belongs to the program if it declares a name that the program lacks, adds a method to one of the program's
// types, or has an init function and uses the program's names. It must not declare a name again, such as main.
func belongs(file, program summary) bool {
	if file.pkg != program.pkg || file.declared["main"] || overlap(file.declared, program.declared) {
		return false
	}
	return overlap(file.declared, program.used) || overlap(file.receivers, program.declared) ||
		file.hasInit && overlap(file.used, program.declared)
}

func main() {
	var lines []string
	for input := bufio.NewScanner(os.Stdin); input.Scan(); {
		lines = append(lines, input.Text())
	}
	program, folder, siblings := summarise(lines[0]), filepath.Dir(lines[0]), lines[1:]
	build.Default.BuildTags = []string{"ONLINE_JUDGE"}
	candidates := map[string]summary{}
	for _, name := range siblings {
		if matches, _ := build.Default.MatchFile(folder, name); matches {
			candidates[name] = summarise(filepath.Join(folder, name))
		}
	}
	for hasGrown := true; hasGrown; {
		hasGrown = false
		for _, name := range siblings {
			if file, ok := candidates[name]; ok && belongs(file, program) {
				fmt.Println(name)
				delete(candidates, name)
				for declared := range file.declared {
					program.declared[declared] = true
				}
				for used := range file.used {
					program.used[used] = true
				}
				hasGrown = true
			}
		}
	}
}
